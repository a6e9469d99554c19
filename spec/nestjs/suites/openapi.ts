import type { OpenAPIObject } from "@nestjs/swagger";
import { refusalOf } from "../harness/client.js";
import { fetchDocument, validate } from "../harness/openapi.js";
import type { Stack } from "../harness/stack.js";

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ content: { "application/json": { schema } } });

export function openApi(stack: Stack): void {
  const client = stack.serve("openapi");
  let document: OpenAPIObject;

  beforeAll(async () => (document = await fetchDocument(client, "3.0.0")));

  const post = (path: string) => document.paths[path]?.post;
  const get = (path: string) => document.paths[path]?.get;
  const keysOf = (name: string) =>
    Object.keys((document.components?.schemas?.[name] as { properties: object }).properties);

  test("the document is valid, and would not be without its schemas", () => {
    expect(validate(document)).toEqual({ valid: true });
    expect(validate({ ...document, components: {} })).toMatchObject({ valid: false });
  });

  test("a 3.1 document is valid, and speaks its own dialect", async () => {
    const newer = await fetchDocument(client, "3.1.0");
    expect(validate(newer)).toEqual({ valid: true });
    expect(newer.components?.schemas?.Evolution).toMatchObject({
      properties: { into: { anyOf: [ref("Evolution"), { type: "null" }] } },
    });
  });

  test("a class is described once as it is read, and once as it is written", () => {
    expect(post("/trainers")).toMatchObject({
      requestBody: { required: true, ...json(ref("Trainer")) },
      responses: { 201: json(ref("TrainerOutput")) },
    });
    expect(keysOf("Trainer")).toEqual(["trainer_name", "pin_code"]);
    expect(keysOf("TrainerOutput")).toEqual(["trainer_name"]);
  });

  test("a declared response has its type arguments and its groups", () => {
    expect(get("/trainers")?.responses[200]).toMatchObject(json(ref("PageOfTrainer")));
    expect(document.components?.schemas?.PageOfTrainer).toMatchObject({
      properties: { page_items: { items: ref("TrainerOutput2") } },
    });
    expect(keysOf("TrainerOutput2")).toEqual(["trainer_name", "salary"]);
  });

  test("a query class becomes parameters, and no schema", () => {
    expect(get("/trainers")?.parameters).toEqual([
      {
        name: "page_size",
        in: "query",
        required: false,
        description: "How many.",
        schema: { type: "integer", maximum: 100, default: 20 },
      },
      {
        name: "kinds",
        in: "query",
        required: true,
        description: "Any of these.",
        schema: { type: "array", items: { type: "string" } },
      },
      {
        name: "level",
        in: "query",
        required: false,
        style: "deepObject",
        explode: true,
        schema: { type: "object", properties: { min: { type: "number" } } },
      },
    ]);
    expect(document.components?.schemas).not.toHaveProperty("Search");
  });

  test("mapped and unmapped parameters stand together", () => {
    expect(get("/boxes/{box_id}/{region}")?.parameters).toEqual([
      { name: "note", in: "query", required: true, schema: { type: "string" } },
      { name: "box_id", in: "path", required: true, schema: { type: "integer" } },
      {
        name: "region",
        in: "path",
        required: true,
        schema: { type: "string", enum: ["kanto", "johto"] },
      },
      { name: "shiny", in: "query", required: false, schema: { type: "boolean" } },
    ]);
  });

  test("a declared body keeps its description, and its response the status", () => {
    const items = json({ type: "array", items: { discriminator: { propertyName: "kind" } } });
    expect(post("/items")).toMatchObject({
      requestBody: { required: false, description: "What to add.", ...items },
      responses: { 202: items },
    });
  });

  test("Swagger's own decorators can name a mapped class", () => {
    expect(get("/boxes/{box_id}/{region}")?.responses).toEqual({
      200: { description: "The box.", ...json({ type: "array", items: ref("Evolution") }) },
      409: { description: "", ...json(ref("Problem")) },
    });
    expect(keysOf("Problem")).toEqual(["problem_code"]);
  });

  test("and can do so for a request that no argument reads", () => {
    expect(post("/by-hand")).toMatchObject({
      requestBody: json({ type: "array", items: ref("Evolution") }),
      parameters: [
        { name: "note", in: "query", schema: { type: "string" } },
        { name: "box_id", in: "query", schema: { type: "integer" } },
      ],
    });
  });

  test("a query with no fixed keys is one exploded object", () => {
    expect(get("/filtered")?.parameters).toMatchObject([
      { style: "form", explode: true, schema: { additionalProperties: { type: "number" } } },
    ]);
  });

  test("a schema that is given by hand stands", () => {
    expect(post("/stated")?.requestBody).toEqual({ required: true, ...json({ type: "string" }) });
    expect(post("/stated")?.responses[201]).toMatchObject(json({ type: "number" }));
  });

  test("an unmapped class keeps its name from a mapped one", () => {
    expect(post("/legacy")?.requestBody).toMatchObject(json(ref("Move")));
    expect(post("/parts")?.requestBody).toMatchObject(json({ properties: { move: ref("Move2") } }));
    expect([keysOf("Move"), keysOf("Move2")]).toEqual([["legacy"], ["move_name", "power"]]);
  });

  test("the routes are still mapped afterwards", async () => {
    expect(refusalOf(await client.post("/trainers", {}))).toEqual(["trainer_name missing_key"]);
  });
}
