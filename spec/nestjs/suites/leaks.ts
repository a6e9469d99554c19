import type { Stack } from "../harness/stack.js";

const ASH = { user_name: "Ash", role: "admin" };
const SELF = { ...ASH, e_mail: "a@b.example" };

const lines = (...items: object[]) => items.map((item) => `${JSON.stringify(item)}\n`).join("");

export function leaks(stack: Stack): void {
  describe.each(["alone", "serialized"])("with the interceptor %s", (name) => {
    const client = stack.serve("leaks", name);

    test.each([
      ["/copy", ASH],
      ["/document", ASH],
      ["/subclass", { ...ASH, level: 9 }],
      ["/documented", [ASH]],
      ["/misdocumented", { total: 1 }],
      ["/typed", ASH],
      ["/typed-list", [SELF]],
      ["/typed-set", [ASH]],
      ["/typed-lists", [[], [null, ASH]]],
      ["/class-wide", ASH],
      ["/class-wide/status", { deleted: true, raw: [] }],
      ["/grouped", { data: SELF }],
      ["/nest-omit", { name: "Ash", role: "user" }],
      ["/ours-of-nest-omit", { name: "Ash" }],
      ["/listing", [ASH]],
      ["/chosen", { all: [{ name: "Ash" }] }],
      ["/spread", { all: [ASH] }],
      ["/extended", { all: [{ name: "Ash", role: "admin", rank: 1 }] }],
      ["/set", [ASH]],
      ["/generator", [ASH]],
      ["/function", ASH],
      ["/class-wide/page", { rows: [{ name: "Ash", role: "admin" }] }],
    ])("%s sends none", async (path, body) => {
      const response = await client.get(path);
      expect([response.status, response.body]).toEqual([200, body]);
    });

    test.each([
      ["/thrown", 409, { by: ASH }],
      ["/thrown-subclass", 409, { by: ASH }],
      ["/guarded", 403, { by: ASH }],
      ["/filtered", 418, { by: ASH }],
      ["/guarded-filtered", 418, { by: ASH }],
      ["/thrown-broken", 409, { code: 1 }],
    ])("the exception of %s holds none, and keeps its status", async (path, status, body) => {
      const response = await client.get(path);
      expect([response.status, response.body]).toEqual([status, body]);
    });

    if (stack.isAtLeast("12.7")) {
      test.each([
        ["/items", lines(ASH, { by: ASH })],
        ["/rows", lines(ASH, ASH)],
        ["/row-list", lines(ASH, ASH)],
      ])("each item that %s streams is mapped", async (path, expected) => {
        const { headers, text } = await client.get(path);
        expect(text).toBe(expected);
        expect(headers.get("content-type")).toMatch(/^application\/x-ndjson/);
      });
    } else {
      test("an async iterable is collected into a declared array", async () => {
        expect((await client.get("/row-list")).body).toEqual([ASH, ASH]);
      });
    }

    test("a function's toJSON is mapped inside a result too", async () => {
      expect((await client.get("/functions")).body).toMatchObject({ by: [ASH] });
    });

    test.each([
      ["/thrown-plain", ASH],
      ["/thrown-frozen", [ASH]],
      ["/thrown-plain-broken", "Error"],
    ])("the message of the plain object that %s throws is mapped", async (path, message) => {
      // A later Nest 12 takes such an object for an HTTP error only if its message is text.
      const { status } = await client.get("/thrown-unmapped");
      const isSent = status === 409 || typeof message === "string";
      expect((await client.get(path)).body).toEqual(
        isSent
          ? { statusCode: 409, message }
          : { statusCode: 500, message: "Internal server error" },
      );
    });

    test("an item that cannot be written is a 500, and ends its source", async () => {
      const before = Number((await client.get("/closed")).text);
      expect((await client.get("/bad-rows")).status).toBe(500);
      expect(Number((await client.get("/closed")).text)).toBe(before + 1);
    });

    test("a string from a cache is still JSON", async () => {
      const get = () => client.get(`/cached?q=${name}`);
      for (const { headers, text } of [await get(), await get()]) {
        expect([headers.get("content-type"), text]).toEqual([
          "application/json; charset=utf-8",
          `"${name}"`,
        ]);
      }
    });
  });

  describe("what the application itself does to JSON", () => {
    const own = stack.serve("leaks", "withOwnSerializer");

    if (stack.options.platform === "express") {
      test("Express's settings apply, and exact numbers keep their digits", async () => {
        expect((await own.get("/exact")).text).toBe(
          '{"note":"\\u003cb\\u003e","data":{"id":9007199254740993,"amount":0.1000000000000000055}}',
        );
      });
    }

    test.each(["/subclass", "/typed"])(
      "a replacer or a response schema applies to %s",
      async (path) => {
        const { body } = await own.get(path);
        expect(body).toMatchObject({ user_name: "Ash" });
        expect(body).not.toHaveProperty("role");
      },
    );
  });
}
