import { fetchDocument, validate } from "../harness/openapi.js";
import type { Stack } from "../harness/stack.js";

export function standardSchema(stack: Stack): void {
  describe.each(["withoutModule", "withModule"])("in Nest's own pipe, %s", (name) => {
    const client = stack.serve("standard-schema", name);

    test("gives instances", async () => {
      const page = await client.post("/page", { page_items: [{ move_name: "Jab" }] });
      expect(page.text).toBe("Page { items: [ Move { name: 'Jab', power: 40 } ] }");
      expect((await client.get("/move?move_name=Jab&power=5")).text).toBe(
        "Move { name: 'Jab', power: 5 }",
      );
    });

    test("gives issues with their paths", async () => {
      expect(await client.post("/page", { page_items: [{}] })).toMatchObject({
        status: 400,
        body: { message: [expect.stringMatching(/^page_items.0.+move_name: is missing/)] },
      });
    });

    test("gives Swagger its JSON Schema", async () => {
      const document = await fetchDocument(client, "docs");
      expect(validate(document)).toEqual({ valid: true });
      expect(document.components?.schemas?.Move).toMatchObject({ required: ["move_name"] });
      expect(document.paths["/move"]?.get?.parameters).toMatchObject([
        { name: "move_name", in: "query", required: true },
        { name: "power", in: "query", required: false },
      ]);
    });
  });
}
