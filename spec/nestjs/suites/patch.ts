import Ajv from "ajv";
import { refusalOf } from "../harness/client.js";
import { fetchDocument, validate } from "../harness/openapi.js";
import type { Stack } from "../harness/stack.js";

const PREFS = { theme: "light", is_public: false, reply_to: "a@b.example" };
const STORED = {
  id: 7,
  user_name: "Ash",
  note: "old",
  from: 1,
  to: 2,
  prefs: PREFS,
  scores: { a: 1, b: 2 },
  item: { kind: "ball", catch_rate: 1 },
};

/** Each patch, and what it changes. */
const GOOD: [object, object][] = [
  [{}, {}],
  [{ prefs: { theme: "dark" } }, { prefs: { ...PREFS, theme: "dark" } }],
  [{ prefs: { is_public: null } }, { prefs: { ...PREFS, is_public: true } }],
  [{ note: null, id: 8, banned: true }, { note: undefined }],
  [{ scores: { a: null, c: 3 } }, { scores: { b: 2, c: 3 } }],
  [{ item: { catch_rate: 5 } }, { item: { kind: "ball", catch_rate: 5 } }],
];

const BAD: [unknown, string][] = [
  [{ user_name: 5 }, "user_name invalid_type"],
  [{ user_name: null }, "user_name invalid_type"],
  [{ friend: { prefs: { theme: 5 } } }, "friend.prefs.theme invalid_type"],
  [{ scores: { a: "x" } }, "scores.a invalid_type"],
  [[], "invalid_type"],
];

export function patch(stack: Stack): void {
  const client = stack.serve("patch");
  const send = (path: string, json: unknown) => client.send("PATCH", path, json);

  test.each(GOOD)("%j changes only what it names", async (json, changes) => {
    expect((await send("/profile", json)).body).toEqual({ ...STORED, ...changes });
  });

  test.each([...BAD, [undefined, "invalid_type"]])(
    "%j is refused before the handler",
    async (json, issue) => {
      expect(refusalOf(await send("/unapplied", json))).toEqual([issue]);
    },
  );

  test.each([
    [{ from: 9 }, "custom"],
    [{ item: { catch_rate: "x" } }, "item.catch_rate invalid_type"],
  ])("%j is refused when it is applied", async (json, issue) => {
    expect(refusalOf(await send("/profile", json))).toEqual([issue]);
  });

  test("has class-validator's rules run on the values that it names", async () => {
    expect((await send("/profile", { prefs: { reply_to: "x" } })).body).toMatchObject({
      message: ["prefs.replyTo must be an email"],
    });
  });

  test.each(["/class", "/view"])("reaches only the fields of its type at %s", async (path) => {
    const { body } = await send(path, { user_name: "Red", note: "new" });
    expect(body).toEqual({ ...STORED, user_name: "Red" });
  });

  test("reaches the fields of its groups", async () => {
    expect((await send("/staff", { banned: true })).text).toBe("true");
  });

  test("may be sent as application/merge-patch+json", async () => {
    const headers = { "content-type": "application/merge-patch+json" };
    const { body } = await client.send("PATCH", "/profile", { note: "new" }, headers);
    expect(body).toEqual({ ...STORED, note: "new" });
    const exact = await client.send("PATCH", "/price", '{"amount":0.1000000000000000055}', headers);
    expect(exact.text).toBe("0.1000000000000000055");
  });

  test("of a type that no parser takes is not mistaken for an empty one", async () => {
    const { status } = await client.send("PATCH", "/profile", "{}", { "content-type": "text/csv" });
    expect([400, 415]).toContain(status);
  });

  test("has a schema that takes the good patches and refuses the bad", async () => {
    const document = await fetchDocument(client, "docs");
    const $ref = "#/components/schemas/ProfilePatch";
    expect(validate(document)).toEqual({ valid: true });
    expect(document.paths["/profile"]?.patch?.requestBody).toMatchObject({
      content: {
        "application/json": { schema: { $ref } },
        "application/merge-patch+json": { schema: { $ref } },
      },
    });
    const fits = new Ajv({ strict: false }).compile({ $ref, components: document.components });
    expect(GOOD.filter(([json]) => !fits(json))).toEqual([]);
    expect(BAD.filter(([json]) => fits(json))).toEqual([]);
  });
}
