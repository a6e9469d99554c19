import { spawnSync } from "node:child_process";
import { JsonMapper, Prop, t } from "classlike";
import { z } from "zod";
import { mistakesOf } from "../support/engines.js";

const mapper = new JsonMapper();

class Cat {
  @Prop(t.nullable(String), { examples: ["Tom", null], deprecated: true }) name;
  @Prop(t.number({ exclusiveMin: 0, max: 20, exclusiveMax: 30, multipleOf: 0.1 })) weight;
  @Prop(t.int({ exclusiveMin: 0 })) lives;
  @Prop(t.standard(z.number().positive())) height;
}
class Dog {
  @Prop(Cat, { deprecated: true }) friend;
}
const pet = t.tagged({ cat: Cat, dog: Dog }, { tag: "kind" });

test("JSON Schema has examples, deprecation and exclusive bounds as they are given", () => {
  expect(mapper.jsonSchema(Cat).properties).toEqual({
    name: { type: ["string", "null"], examples: ["Tom", null], deprecated: true },
    weight: {
      type: "number",
      exclusiveMinimum: 0,
      maximum: 20,
      exclusiveMaximum: 30,
      multipleOf: 0.1,
    },
    lives: { type: "integer", exclusiveMinimum: 0, maximum: Number.MAX_SAFE_INTEGER },
    height: { type: "number", exclusiveMinimum: 0 },
  });
});

test("OpenAPI 3.0 has one example, and one bound at each end", () => {
  expect(mapper.jsonSchema(Cat, { target: "openapi-3.0" }).properties).toEqual({
    name: { type: "string", nullable: true, example: "Tom", deprecated: true },
    weight: { type: "number", minimum: 0, exclusiveMinimum: true, maximum: 20, multipleOf: 0.1 },
    lives: { type: "integer", minimum: 0, exclusiveMinimum: true },
    height: { type: "number", minimum: 0, exclusiveMinimum: true },
  });
});

test("OpenAPI 3.1 is draft 2020-12 with components and a discriminator", () => {
  const definitions = {};
  const refs = { cat: "#/components/schemas/Cat", dog: "#/components/schemas/Dog" };
  expect(mapper.jsonSchema(pet, { target: "openapi-3.1", definitions })).toEqual({
    oneOf: [{ $ref: refs.cat }, { $ref: refs.dog }],
    discriminator: { propertyName: "kind", mapping: refs },
  });
  const { name, height } = mapper.jsonSchema(Cat).properties;
  expect(definitions.Cat.properties).toMatchObject({ name, height });
  expect(definitions.Dog.properties.friend).toEqual({ $ref: expect.any(String), deprecated: true });
});

test.each(["3.0", "3.1"])("the schemas make a valid OpenAPI %s document", (version) => {
  const schemas = {};
  schemas.Pet = mapper.jsonSchema(pet, { target: `openapi-${version}`, definitions: schemas });
  const info = { title: "Pets", version: "1" };
  const document = { openapi: `${version}.0`, info, paths: {}, components: { schemas } };
  // The validator is an ES module, which Jest cannot load.
  const script = `import("@seriousme/openapi-schema-validator")
    .then(({ Validator }) => new Validator().validate(JSON.parse(process.argv[1])))
    .then((verdict) => console.log(JSON.stringify(verdict)))`;
  const args = ["--eval", script, JSON.stringify(document)];
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", cwd: __dirname });
  expect(JSON.parse(stdout)).toEqual({ valid: true });
});

test.each([["Tom"], [[new Date(0)]], [[{ id: 1n }]]])("examples are JSON (%#)", (examples) => {
  class Tag {
    @Prop(String, { examples }) text;
  }
  expect(mistakesOf(() => mapper.jsonSchema(Tag))).toMatchObject([
    { fix: "Give an array of JSON values, as they stand on the wire." },
  ]);
});
