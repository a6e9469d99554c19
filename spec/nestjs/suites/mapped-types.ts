import { refusalOf } from "../harness/client.js";
import { fetchDocument } from "../harness/openapi.js";
import type { Stack } from "../harness/stack.js";

export function mappedTypes(stack: Stack): void {
  const client = stack.serve("mapped-types");

  test("are checked by @Prop and by class-validator's rules", async () => {
    const update = (json: object) => client.post("/update", { version: 1, ...json });
    expect((await update({ user_name: "Ash", role: "admin" })).text).toBe(
      "Update { version: 1, name: 'Ash' }",
    );
    expect(refusalOf(await update({ user_name: 5 }))).toEqual(["user_name invalid_type"]);
    expect((await update({ e_mail: "x" })).body).toMatchObject({
      message: ["email must be an email"],
    });
  });

  test("keep a hidden field hidden", async () => {
    expect((await client.get("/summary")).body).toEqual({ user_name: "Ash" });
  });

  test("serve a class that has not moved to @Prop", async () => {
    expect((await client.post("/legacy", {})).status).toBe(201);
    expect((await client.post("/legacy", { inner: { count: "x" } })).status).toBe(400);
  });

  test("carry Swagger's descriptions", async () => {
    const schemas = (await fetchDocument(client, "docs")).components?.schemas;
    const properties = { user_name: { description: "As others see it." } };
    expect(schemas).toMatchObject({
      Update: { properties, required: ["version"] },
      Summary: { properties },
      LegacyUpdate: { properties: { inner: expect.anything() } },
    });
    expect(schemas?.LegacyUpdate).not.toHaveProperty("required");
  });
}
