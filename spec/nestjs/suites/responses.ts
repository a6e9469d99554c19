import type { Stack } from "../harness/stack.js";

const ASH = { trainer_name: "Ash" };
const EXACT = '{"id":9007199254740993,"amount":0.1000000000000000055}';

const dataOf = (stream: string) => stream.match(/(?<=^data: ).*/gm);

export function responses(stack: Stack): void {
  // Alone, the interceptor writes text at once. Beside another, it writes plain JSON first.
  describe.each(["alone", "watched"])("with the interceptor %s", (name) => {
    const client = stack.serve("responses", name);

    test.each([
      ["/instance", ASH],
      ["/observable", [ASH, ASH]],
      ["/region", "kanto"],
      ["/holders", [{ inner: ASH }, { inner: ASH }, [ASH], { kanto: ASH }]],
      [
        "/envelope",
        {
          id: "0123456789abcdef01234567",
          ratio: null,
          at: "1970-01-01T00:00:00.000Z",
          data: [ASH, null, "text", { shared: ASH }],
        },
      ],
      ["/odd-holders", [{ items: [ASH] }, { first: ASH }, [null, ASH]]],
      ["/self-describing", { owner: ASH }],
      ["/shadowed", ASH],
      ["/traced", ASH],
      ["/rows", { page_items: [ASH] }],
      ["/staff", [{ ...ASH, salary: 5 }]],
      ["/item", { kind: "ball", catch_rate: 2 }],
      ["/null", null],
      ["/entity", { owner: ASH }],
    ])("%s goes out under wire names, and with nothing else", async (path, json) => {
      const { status, headers, text } = await client.get(path);
      expect([status, headers.get("content-type"), text]).toEqual([
        200,
        "application/json; charset=utf-8",
        JSON.stringify(json),
      ]);
    });

    test("exact numbers keep their digits", async () => {
      expect((await client.get("/exact")).text).toBe(`{"data":${EXACT}}`);
    });

    test.each([
      ["/unmapped", 200, '{"wrapper":{"inner":null},"hidden":{"inner":1},"set":{}}'],
      ["/text", 200, 'a "text"'],
      ["/holes", 200, "[null,null]"],
      ["/nothing", 200, ""],
      ["/not-modified", 304, ""],
      ["/file", 200, "a,b"],
      ["/own", 202, "by hand"],
    ])("%s passes untouched", async (path, status, text) => {
      expect(await client.get(path)).toMatchObject({ status, text });
    });

    test("a redirect is read from the instance, and not from its JSON", async () => {
      const { status, headers } = await client.get("/redirect");
      expect([status, headers.get("location")]).toEqual([302, "/elsewhere"]);
    });

    test.each(["/decorated", "/passthrough"])("%s keeps its status and headers", async (path) => {
      const { status, headers, body } = await client.post(path);
      expect([status, headers.get("x-region"), body]).toEqual([202, "kanto", ASH]);
      expect(headers.get("content-type")).toMatch(/^application\/vnd\.api\+json/);
    });

    test.each([
      ["/broken", /ResponseController\.broken [^]*power: .* got NaN/],
      ["/cycle", /circular structure holds/],
      ["/broken-row", /ResponseController\.brokenRow [^]*trainer_name/],
    ])("%s is a 500 that only the log explains", async (path, logged) => {
      const { status, body } = await client.get(path);
      expect([status, body]).toEqual([500, { statusCode: 500, message: "Internal server error" }]);
      expect(await stack.loggedErrors()).toMatch(logged);
    });

    test("server-sent events get mapped data, and keep their other fields", async () => {
      const { headers, text } = await client.get("/events");
      const ash = JSON.stringify(ASH);
      expect(headers.get("content-type")).toMatch(/^text\/event-stream/);
      expect(text).toContain(`event: joined\nid: a\ndata: ${ash}\n`);
      expect(dataOf(text)).toEqual([ash, "text", EXACT, ash]);
      expect(dataOf((await client.get("/events/rows")).text)).toEqual([ash]);
    });

    test("an event that cannot be written shows the client nothing", async () => {
      const { text } = await client.get("/events/broken");
      expect(dataOf(text)).toEqual([JSON.stringify(ASH), "Internal server error"]);
    });
  });

  describe("an interceptor that copies and wraps results", () => {
    const client = stack.serve("responses", "wrapped");

    test.each([
      ["/instance", ASH],
      ["/rows", { page_items: [ASH] }],
    ])("gets the JSON of %s, and may add instances", async (path, data) => {
      expect((await client.get(path)).body).toEqual({ data, by: ASH });
    });
  });

  describe("a global ClassSerializerInterceptor", () => {
    const client = stack.serve("responses", "serialized");

    test("never sees the members of a mapped instance", async () => {
      expect((await client.get("/instance")).body).toEqual(ASH);
      expect((await client.get("/staff")).body).toEqual([{ ...ASH, salary: 5 }]);
    });

    test("may break a cycle, unless it leads back to an instance", async () => {
      expect((await client.get("/unmapped-cycle")).body).toEqual({ data: ASH, loop: { id: 1 } });
      expect((await client.get("/broken-cycle")).status).toBe(500);
      expect(await stack.loggedErrors()).toContain("circular structure");
    });
  });
}
