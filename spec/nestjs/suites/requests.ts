import { refusalOf } from "../harness/client.js";
import type { Stack } from "../harness/stack.js";

const DEEP = `${'{"next":'.repeat(5000)}{"level":1.5}${"}".repeat(5000)}`;
const EXACT = '{"id":9007199254740993,"amount":0.1000000000000000055}';

export function requests(stack: Stack): void {
  const client = stack.serve("requests");

  describe("a body", () => {
    test("arrives as instances, with their defaults", async () => {
      const json = { leader: { trainer_name: "Ash" }, moves: [{ move_name: "Jab", extra: 1 }] };
      expect((await client.post("/team", json)).text).toBe(
        "Team { leader: Trainer { name: 'Ash', pin: undefined, salary: undefined, notes: 'undecorated' }, " +
          "moves: [ Move { name: 'Jab', power: 40 } ] }",
      );
    });

    test("that is bad gets a 400 in Nest's shape, with every issue", async () => {
      const json = { leader: [{ id: 1 }], moves: [{ move_name: "Jab", power: "40" }] };
      const { status, body } = await client.post("/team", json);
      expect(status).toBe(400);
      expect(body).toEqual({
        statusCode: 400,
        error: "Bad Request",
        message: [
          expect.stringMatching(/^leader: expected an object/),
          expect.stringMatching(/^moves\[0\]\.power: expected an integer/),
        ],
        issues: [
          { path: ["leader"], code: "invalid_type", message: expect.any(String) },
          { path: ["moves", 0, "power"], code: "invalid_type", message: expect.any(String) },
        ],
      });
    });

    test("is refused under wire names, and a write-only value is not shown", async () => {
      const response = await client.post("/team", {
        leader: { trainer_name: "A", pin_code: 4711 },
      });
      expect(refusalOf(response)).toEqual(["leader.pin_code invalid_type"]);
      expect(response.text).not.toContain("4711");
    });

    test("that is absent is an empty object to a class, unless it is optional", async () => {
      expect((await client.post("/search")).text).toContain("Search { pageSize: 20,");
      expect(refusalOf(await client.post("/move"))).toEqual(["move_name missing_key"]);
      expect(refusalOf(await client.post("/items"))).toEqual(["invalid_type"]);
      expect((await client.post("/patch")).text).toBe("undefined");
    });

    test("nested 5,000 deep gets a 400", async () => {
      expect(refusalOf(await client.post("/chain", DEEP))).toEqual([
        expect.stringMatching(/limit$/),
      ]);
    });

    test("with an own __proto__ key changes no prototype", async () => {
      const { status, text } = await client.post(
        "/move",
        '{"move_name":"Jab","__proto__":{"polluted":1}}',
      );
      // Fastify's parser refuses the key before the mapper sees it.
      if (stack.options.platform === "fastify") expect(status).toBe(400);
      else expect(text).toBe("Move { name: 'Jab', power: 40 } false false");
    });

    test("can be read by the key, and issues then start at that key", async () => {
      const good = await client.post("/parts", { move: { move_name: "Jab" }, note: "hi" });
      expect(good.text).toBe("Move { name: 'Jab', power: 40 } 'hi'");
      const bad = await client.post("/parts", { move: { move_name: 5 } });
      expect(refusalOf(bad)).toEqual(["move.move_name invalid_type"]);
      expect(refusalOf(await client.post("/parts", {}))).toEqual(["move missing_key"]);
    });

    test("is coerced if it is a form, and not if it is JSON", async () => {
      const form = new URLSearchParams("page_size=5&shiny=false&kinds=fire");
      expect((await client.post("/search", form)).text).toBe(
        "Search { pageSize: 5, shiny: false, id: undefined, kinds: [ 'fire' ] }",
      );
      const json = await client.post("/search", Object.fromEntries(form));
      expect(refusalOf(json)).toEqual([
        "page_size invalid_type",
        "shiny invalid_type",
        "kinds invalid_type",
      ]);
    });

    if (stack.options.platform === "express") {
      test("is coerced if an interceptor parses it from a multipart form", async () => {
        const form = new FormData();
        form.set("page_size", "5");
        expect((await client.post("/multipart", form)).text).toContain("pageSize: 5,");
      });
    }
  });

  describe("a declared body", () => {
    test.each([
      ["/items", [{ kind: "potion" }], "[ Potion { heal: 20 } ]"],
      [
        "/page",
        { page_items: [{ move_name: "Jab" }] },
        "Page { items: [ Move { name: 'Jab', power: 40 } ] }",
      ],
      ["/patch", { move_name: "Jab" }, "{ name: 'Jab' }"],
      ["/staff", { trainer_name: "Joy", salary: 9 }, "9 undefined"],
    ])("is read at %s", async (path, json, shown) => {
      expect((await client.post(path, json)).text).toBe(shown);
    });

    test("may pass a pipe that copies it", async () => {
      expect((await client.post("/copied?n=4", [{ move_name: "Jab" }])).text).toBe(
        "[ Move { name: 'Jab', power: 40 } ] 8",
      );
    });

    test("is checked", async () => {
      expect(refusalOf(await client.post("/items", [{ kind: "ball" }]))).toEqual([
        "0.catch_rate missing_key",
      ]);
    });
  });

  describe("a query or a route", () => {
    test.each([
      ["/search", "Search { pageSize: 20, shiny: undefined,"],
      ["/search?shiny=false", "shiny: false,"],
      ["/search?id=25", "id: 25,"],
      ["/search?kinds=fire", "kinds: [ 'fire' ]"],
      ["/search?kinds=fire&kinds=ice", "kinds: [ 'fire', 'ice' ]"],
      ["/region?in=johto", "true"],
      ["/trip?from=kanto&to=kanto", "true"],
      ["/values?ids=1", "[ 1 ] true"],
      ["/values?ids=1&ids=2&shiny=false", "[ 1, 2 ] false"],
      ["/slots/kanto/7", "Slot { boxId: 7, region: Region { generation: 1 } }"],
    ])("%s is coerced", async (path, shown) => {
      expect(await client.get(path)).toMatchObject({
        status: 200,
        text: expect.stringContaining(shown),
      });
    });

    test.each([
      ["/search?shiny=maybe", "shiny invalid_type"],
      ["/search?id=pika", "id invalid_type"],
      ["/search?id=", "id invalid_type"],
      ["/region?in=orre", "in invalid_value"],
      ["/region", "in missing_key"],
      ["/values?ids=1&ids=x", "ids.1 invalid_type"],
      ["/values", "ids missing_key"],
      ["/slots/kanto/7.5", "box_id invalid_type"],
      ["/doubled/pika", "id invalid_type"],
    ])("%s is refused", async (path, issue) => {
      expect(refusalOf(await client.get(path))).toEqual([issue]);
    });

    test("is converted once, though it passes the pipe twice", async () => {
      expect((await client.get("/doubled/4")).text).toBe("8");
    });
  });

  describe("with a parser for nested queries", () => {
    const client = stack.serve("requests", "withNestedQueries");

    test("flattened fields and paths are coerced", async () => {
      expect((await client.get("/nested?offset=3&level[min]=5")).text).toBe(
        "NestedSearch { window: Window { offset: 3 }, minLevel: 5 }",
      );
      expect(refusalOf(await client.get("/nested?level[min]=x"))).toEqual([
        "level.min invalid_type",
      ]);
    });
  });

  test("other classes, primitives and custom parameters pass untouched", async () => {
    expect((await client.post("/untouched?id=25", { a: "1" })).text).toBe(
      "{ a: '1' } '25' 1 { name: 'not wire JSON' }",
    );
  });

  test("a pipe can look an instance up, for an argument whose class is not recorded", async () => {
    expect((await client.get("/looked-up/1")).body).toEqual({ trainer_name: "Ash" });
  });

  test("without rawBody, an integer that may have been rounded is refused", async () => {
    expect(refusalOf(await client.post("/transfer", EXACT))).toEqual(["id out_of_range"]);
  });

  describe("with rawBody", () => {
    const client = stack.serve("requests", "withRawBody");

    test("numbers stay exact, in a whole body and in a key of it", async () => {
      expect((await client.post("/transfer", EXACT)).text).toBe(EXACT);
      expect((await client.post("/transfer/part", `{"transfer":${EXACT}}`)).text).toBe(EXACT);
    });

    test("concurrent requests keep their own digits", async () => {
      const texts = [...Array(20).keys()].map(
        (n) => `{"id":${n},"amount":0.1000000000000000${n}1}`,
      );
      const responses = await Promise.all(texts.map((text) => client.post("/transfer", text)));
      expect(responses.map(({ text }) => text)).toEqual(texts);
    });

    test("what a guard changes in the body stays changed", async () => {
      expect((await client.post("/transfer/capped", EXACT)).text).toBe(
        '{"id":9007199254740993,"amount":10}',
      );
    });

    test("numbers in a list stay exact", async () => {
      expect((await client.post("/transfers", `[${EXACT}]`)).text).toBe(`[${EXACT}]`);
    });

    test.each(["1e99999", "9".repeat(5000), "1e-99999999999", "[1e999]"])(
      "an outsize number, case %#, gets a 400",
      async (id) => {
        expect(refusalOf(await client.post("/transfer", `{"id":${id},"amount":1}`))).toHaveLength(
          1,
        );
      },
    );

    test("plain numbers and forms are read as ever", async () => {
      expect((await client.post("/search", { id: 25 })).text).toContain("id: 25,");
      expect((await client.post("/search", '{"id":2.50,"page_size":1e1}')).text).toContain(
        "pageSize: 10, shiny: undefined, id: 2.5,",
      );
      expect((await client.post("/search", new URLSearchParams("id=2.50"))).text).toContain(
        "id: 2.5,",
      );
    });

    test("a body nested 5,000 deep gets a 400", async () => {
      expect(refusalOf(await client.post("/chain", DEEP))).toEqual([
        expect.stringMatching(/limit$/),
      ]);
    });
  });
}
