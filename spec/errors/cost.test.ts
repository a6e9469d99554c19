import { JsonMapper, ObjectLike, Prop, t, type TypeLike } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";
import { allIssues, workOf } from "../support/work.js";

const times = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));

class User {
  @Prop("age", Number) age!: number;
  @Prop("password", String, { writeOnly: true }) password!: string;
}

const users = (count: number) =>
  times(count, (index) => ({ age: 1, password: `pass-${index}-word` }));

class Left {
  @Prop("next", t.nullable(() => Either)) next!: unknown;
  @Prop("left", Number) left!: number;
}

class Right {
  @Prop("next", t.nullable(() => Either)) next!: unknown;
  @Prop("right", Number) right!: number;
}

const Either: TypeLike = t.union(Left, Right);

describe.each(engines)("the cost of bad input on the $name", ({ mapper, mapperWith }) => {
  const reading = (type: TypeLike) => (json: unknown) => mapper.tryFromJSON(type, json);

  test("a long key is not gone through again for each write-only value below it", () => {
    const key = "k".repeat(24_000);
    const work = workOf(reading(t.record([User])), { [key]: [...users(600), {}] });
    expect(work.issues.map(({ path }) => path.at(-1))).toEqual(["age", "password"]);
    expect(work.characters).toBeLessThan(key.length);
  });

  test("a long key does not fill the error once for each issue below it", () => {
    const key = "k".repeat(200_000);
    const { errorSize, issues } = workOf(reading(t.record([Number])), { [key]: times(99, String) });
    expect(errorSize).toBeLessThan(2 * key.length);
    expect(issues.at(-1)?.params).toEqual({ limit: "maxIssues", reason: "long-paths" });
  });

  test("hints pass over a huge key, and list the keys of an object once", () => {
    class Wide {}
    for (const key of times(40, (index) => `field${index}`))
      Prop(key, String)(Wide.prototype as never, key as never);
    const huge = workOf(reading(Wide), { ["k".repeat(1e6)]: 1 });
    expect(huge.issues).toHaveLength(40);
    expect(huge.characters).toBeLessThan(1e5);
    const many = workOf(
      reading(Wide),
      Object.fromEntries(times(5000, (index) => [`k${index}`, 1])),
    );
    expect(many.reads).toBeLessThanOrEqual(5000);
  });

  test("the issues of variants count towards maxIssues, and the innermost cause stays", () => {
    const json = times(300, () => 0).reduce<unknown>((next) => ({ next, left: 1 }), {
      left: "x",
      next: null,
    });
    const issues = allIssues(issuesOf(mapper.tryFromJSON(Either, json)));
    expect(issues.length).toBeLessThanOrEqual(100);
    expect(issues).toContainEqual(
      issue([...times(300, () => "next"), "left"], "invalid_type", 'expected a number, got "x"'),
    );
  });

  test("many failed unions share the room", () => {
    const few = mapperWith({ limits: { maxIssues: 7 } });
    const issues = issuesOf(few.tryFromJSON([t.union(Number, Boolean)], times(50, String)));
    expect(issues.map(({ code }) => code)).toEqual(["no_variant", "no_variant", "limit"]);
  });

  test("a conversion runs at most twice on a sound value, however deep the fault lies", () => {
    const runs = new Map<number, number>();
    const counted = t.custom(Number, {
      decode: (id) => runs.set(id, (runs.get(id) ?? 0) + 1).size,
      encode: Number,
    });
    class Link {
      @Prop("ids", [counted]) ids!: number[];
      @Prop("next", t.nullable(() => Link)) next!: Link | null;
    }
    const json = times(200, (level) => times(20, (index) => level * 20 + index)).reduce<unknown>(
      (next, ids) => ({ ids, next }),
      "bad",
    );
    expect(issuesOf(mapper.tryFromJSON(Link, json))).toHaveLength(1);
    expect(new Set(runs.values())).toEqual(new Set([2]));
  });

  test("large exponents share a budget in each document", () => {
    const text = (count: number, exponent: number) =>
      `[${times(count, (index) => `${(index % 9) + 1}e${exponent}`).join()}]`;
    for (let round = 0; round < 2; round++)
      expect(mapper.parse([BigInt], text(100, 4299))[0]).toBe(10n ** 4299n);
    expect(mapper.parse([BigInt], text(2000, 308))).toHaveLength(2000);
    expect(issuesOf(mapper.tryParse([BigInt], text(101, 4299)))).toMatchObject([
      {
        path: [100],
        code: "limit",
        params: { limit: "maxDigits", max: 430_000, reason: "exponents" },
      },
    ]);
  });

  describe("a write-only value in a sound part of a long document", () => {
    const textOf = (type: TypeLike, json: unknown) =>
      JSON.stringify(issuesOf(mapper.tryFromJSON(type, json)));

    test("is withheld from a check", () => {
      @ObjectLike<Team>({ check: ({ members }) => `${members[500].password} is taken` })
      class Team {
        @Prop("members", [User]) members!: User[];
      }
      expect(textOf(Team, { members: users(1000) })).toContain("withheld");
    });

    test("is withheld from a conversion", () => {
      const Team = t.custom([User], {
        decode(members): never {
          throw new Error(`${members[500].password} is taken`);
        },
        encode: () => [],
      });
      expect(textOf(Team, users(1000))).toContain("withheld");
    });

    test.each([0, 1])("is withheld from another variant, with its own at %d", (own) => {
      class Guest {
        @Prop("password", t.string({ maxLength: 14 })) password!: string;
      }
      const json: unknown[] = [...users(1000), null];
      json[500] = { age: 1, password: "hunter2-hunter2-hunter2" };
      const text = textOf(own ? t.union([Guest], [User]) : t.union([User], [Guest]), json);
      expect(text).toContain("withheld");
      expect(text).not.toContain("hunter2");
    });
  });
});

test("the error of a try form has no stack frames, and later errors still do", () => {
  const mapper = new JsonMapper();
  for (const result of [mapper.tryFromJSON(Number, "x"), mapper.tryParse(Number, '"x"')])
    expect(result).toMatchObject({ error: { stack: expect.stringMatching(/got "x"\s*$/) } });
  expect(new Error().stack).toContain("cost.test.ts");
});
