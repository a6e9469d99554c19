import { refusalOf } from "../harness/client.js";
import type { Stack } from "../harness/stack.js";

export function text(stack: Stack): void {
  const client = stack.serve("text");

  test.each([
    ["/search?ids[]=1&ids[]=2&near[lat]=5", "[ 1, 2 ] Place { lat: 5 } undefined"],
    ["/search?ids%5B%5D=1", "[ 1 ] undefined undefined"],
    ["/search?ids[1]=2&ids[0]=1&page[size]=3&other[a]=1", "[ 1, 2 ] undefined 3"],
    ["/named?ids[]=1&ids[]=2&near[lat]=5", "[ 1, 2 ] Place { lat: 5 }"],
  ])("%s is read, though the parser does not nest", async (path, shown) => {
    expect((await client.get(path)).text).toBe(shown);
  });

  test.each([
    ["/search?ids[]=x", "ids.0 invalid_type"],
    ["/search?near=1&near[lat]=5", "near duplicate"],
    ["/search?near[__proto__][lat]=5", "near.lat missing_key"],
    ["/named?near[lat]=x", "near.lat invalid_type"],
  ])("%s is refused", async (path, issue) => {
    expect(refusalOf(await client.get(path))).toEqual([issue]);
  });

  test("a form nests as a query does", async () => {
    const form = new URLSearchParams("ids[]=1&near[lat]=5");
    expect((await client.post("/search", form)).text).toBe("[ 1 ] Place { lat: 5 } undefined");
  });

  test("one key of a body or a form may be declared", async () => {
    expect((await client.post("/keys", { ids: [1] })).text).toBe("[ 1 ] undefined");
    const form = new URLSearchParams("ids[]=1&near[lat]=5");
    expect((await client.post("/keys", form)).text).toBe("[ 1 ] Place { lat: 5 }");
    expect(refusalOf(await client.post("/keys", { ids: ["1"] }))).toEqual(["ids.0 invalid_type"]);
    expect(refusalOf(await client.post("/keys"))).toEqual(["ids missing_key"]);
  });

  test("an argument that is unchecked on purpose arrives as it was sent", async () => {
    expect((await client.post("/unchecked", { "a[]": [1] })).text).toBe("{ 'a[]': [ 1 ] }");
  });

  // Older Express gives an empty object for such a body.
  if (stack.isAtLeast("11.1") || stack.options.platform === "fastify") {
    test("a body that no parser takes is not mistaken for none", async () => {
      const { status } = await client.send("POST", "/search", "{}", { "content-type": "text/csv" });
      expect([400, 415]).toContain(status);
    });
  }

  test("headers are found in any letter case, coerced and checked", async () => {
    const good = await client.get("/tenant", { "x-tenant-id": "7", "X-RETRIES": "2" });
    expect(good.text).toBe("Tenant { id: 7, beta: false } 2");
    expect(refusalOf(await client.get("/tenant"))).toEqual(["X-Tenant-Id missing_key"]);
    const bad = await client.get("/tenant", { "x-tenant-id": "7", "x-retries": "x" });
    expect(refusalOf(bad)).toEqual(["X-Retries invalid_type"]);
  });

  test("the 400 says why a union failed", async () => {
    expect((await client.post("/either", { lat: "x" })).body).toMatchObject({
      message: [expect.stringMatching(/as Place: lat: expected a number.*as string\[\]: /)],
    });
  });
}
