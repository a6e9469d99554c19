import { Prop, t } from "classlike";
import * as v from "valibot";
import { z } from "zod";
import { engines, issue, issuesOf, mistakesOf } from "../support/engines.js";

const vendors = [
  {
    vendor: "zod",
    email: z.string().trim().pipe(z.email("not an address")),
    team: z.object({ ids: z.array(z.uuid("not a UUID")) }),
    slow: z.string().refine(async () => true),
  },
  {
    vendor: "valibot",
    email: v.pipe(v.string(), v.trim(), v.email("not an address")),
    team: v.object({ ids: v.array(v.pipe(v.string(), v.uuid("not a UUID"))) }),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
];

describe.each(engines)("t.standard on the $name", ({ mapper }) => {
  describe.each(vendors)("with $vendor", ({ email, team, slow }) => {
    class Trainer {
      @Prop("e_mail", t.standard<string>(email)) email!: string;
      @Prop("team", t.standard<object>(team), { optional: true }) team?: object;
    }

    test("the field holds the schema's output", () => {
      const trainer = mapper.fromJSON(Trainer, { e_mail: " ash@example.com " });
      expect(mapper.toJSON(trainer)).toEqual({ e_mail: "ash@example.com" });
    });

    test("the schema's paths continue the field's", () => {
      expect(
        issuesOf(mapper.tryFromJSON(Trainer, { e_mail: "ash", team: { ids: ["1"] } })),
      ).toEqual([
        issue(["e_mail"], "custom", "not an address"),
        issue(["team", "ids", 0], "custom", "not a UUID"),
      ]);
    });

    test("writing checks too", () => {
      expect(issuesOf(() => mapper.toJSON({ email: "ash" }, Trainer))).toEqual([
        issue(["e_mail"], "custom", "not an address"),
      ]);
    });

    test("an asynchronous schema is a mistake", () => {
      expect(mistakesOf(() => mapper.fromJSON(t.standard<string>(slow), ""))).toMatchObject([
        { problem: "The schema is asynchronous." },
      ]);
    });
  });

  test("a schema's own message does not show a writeOnly value", () => {
    class Login {
      @Prop("pin", t.standard(v.number()), { writeOnly: true }) pin!: number;
    }
    expect(issuesOf(mapper.tryFromJSON(Login, { pin: "zq8" }))).toEqual([
      issue(["pin"], "custom", expect.not.stringContaining("zq8")),
    ]);
  });

  test("anything but a schema is a mistake", () => {
    expect(mistakesOf(() => mapper.fromJSON(t.standard({} as never), 1))).toMatchObject([
      { problem: "t.standard got an object." },
    ]);
  });

  test("a value that its schema would change again is not written", () => {
    const cents = t.standard(z.number().transform((euros) => euros * 100));
    expect(mapper.fromJSON(cents, 2)).toBe(200);
    expect(issuesOf(() => mapper.stringify(200, cents))).toMatchObject([
      { code: "invalid_value", message: expect.stringContaining("t.custom") },
    ]);
    const shouted = t.standard(z.string().transform((text) => `${text}!`));
    expect(mapper.fromJSON(t.map(shouted, Number), { a: 1 })).toEqual(new Map([["a!", 1]]));
  });

  test("a value that its schema leaves as it is, in any order of keys, is written", () => {
    const type = t.standard(z.object({ name: z.string().trim(), at: z.coerce.date() }));
    expect(mapper.toJSON({ at: new Date(0), name: "a" }, type)).toEqual({
      at: "1970-01-01T00:00:00.000Z",
      name: "a",
    });
  });

  const schemaWith = (validate: () => Promise<never> | { issues: [] }) =>
    t.standard({ "~standard": { vendor: "home-made", validate } });

  test("a schema that throws, or refuses with no reason, gives an issue", () => {
    const throwing = schemaWith(() => {
      throw new Error("is cursed");
    });
    expect(issuesOf(mapper.tryFromJSON([throwing], [1]))).toEqual([
      issue([0], "custom", "is cursed"),
    ]);
    expect(
      issuesOf(
        mapper.tryFromJSON(
          schemaWith(() => ({ issues: [] })),
          1,
        ),
      ),
    ).toEqual([issue([], "custom", "was refused by its schema")]);
  });

  test("an asynchronous schema that rejects is a mistake too", () => {
    const rejecting = schemaWith(() => Promise.reject(new Error("is late")));
    expect(mistakesOf(() => mapper.fromJSON(rejecting, 1))).toMatchObject([
      { problem: "The schema is asynchronous." },
    ]);
  });
});
