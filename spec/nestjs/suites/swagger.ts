import type { OpenAPIObject } from "@nestjs/swagger";
import { fetchDocument, validate } from "../harness/openapi.js";
import type { Stack } from "../harness/stack.js";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ content: { "application/json": { schema } } });

export function swagger(stack: Stack): void {
  const client = stack.serve("swagger");
  let [document, newer] = [] as OpenAPIObject[] as [OpenAPIObject, OpenAPIObject];

  beforeAll(async () => {
    document = await fetchDocument(client, "3.0.0");
    newer = await fetchDocument(client, "3.1.0");
  });

  const propertiesOf = (name: string, { components } = document) =>
    (components?.schemas?.[name] as { properties: Record<string, object> }).properties;
  const responsesOf = (path: string) => document.paths[path]?.get?.responses;

  test("leave the document valid", () => {
    expect(validate(document)).toEqual({ valid: true });
  });

  test("add prose to a field, and change nothing that the mapper enforces", () => {
    expect(propertiesOf("Member")).toEqual({
      e_mail: {
        type: "string",
        format: "email",
        example: "a@b.example",
        description: "Ours.\n\nTheirs.",
      },
      age: { type: "integer", minimum: 0 },
      nick: { type: "string", maxLength: 8 },
      role: ref("Role"),
      roles: { type: "array", items: ref("Role") },
      tier: ref("Tier"),
      old: { type: "string", deprecated: true, example: "one" },
      owner: { allOf: [ref("Account")], description: "Who pays." },
    });
    expect(document.components?.schemas).toMatchObject({
      Member: { required: expect.arrayContaining(["age"]) },
      Role: { type: "string", enum: ["admin", "user"] },
      Tier: { type: "string", enum: ["gold", "free"] },
    });
  });

  test("do so in the dialect of 3.1", () => {
    expect(propertiesOf("Member", newer)).toMatchObject({
      old: { deprecated: true, examples: ["one", "two"] },
      owner: { ...ref("Account"), description: "Who pays." },
    });
  });

  test("of a query and of headers go to the parameters", () => {
    expect(document.paths["/search"]?.get?.parameters).toMatchObject([
      { name: "q", in: "query", description: "Words.", deprecated: true },
      { name: "extra_id", in: "header", required: true, schema: { type: "integer" } },
    ]);
  });

  test("of an extra model and a global response are ours", () => {
    expect(Object.keys(propertiesOf("Extra"))).toEqual(["extra_id"]);
    expect(Object.keys(propertiesOf("Problem"))).toEqual(["problem_code"]);
    const global = stack.isAtLeast("11.1") ? { 500: json(ref("Problem")) } : {};
    expect(responsesOf("/search")).toMatchObject(global);
  });

  test("that lead to a mapped class in a response lead to what is written", () => {
    expect(propertiesOf("Envelope").data).toMatchObject({ items: ref("AccountOutput") });
    expect(responsesOf("/by-hand")?.[200]).toMatchObject(
      json({ allOf: [ref("Page"), { properties: { top: ref("AccountOutput") } }] }),
    );
    expect(Object.keys(propertiesOf("AccountOutput"))).toEqual(["user_name", "role"]);
  });

  test("that the plugin has guessed give way", () => {
    expect(responsesOf("/guessed")?.[200]).toMatchObject(json(ref("Inferred")));
    expect(responsesOf("/vague")?.[200]).toMatchObject(json({ items: ref("Inferred") }));
    expect(document.components?.schemas?.Inferred).toEqual({
      type: "object",
      properties: { user_name: { type: "string", description: "From a comment." } },
      required: ["user_name"],
    });
    expect(JSON.stringify(document)).not.toMatch(/password|secret/);
  });
}
