import Ajv, { type Options } from "ajv";
import Ajv2020 from "ajv/dist/2020";
import addFormats from "ajv-formats";
import type { JsonSchema, SchemaTarget } from "classlike";
import { canGenerateCode } from "../support/code-generation.js";

/** Ajv generates code, so its tests cannot run where that is forbidden. */
export const testWithAjv = canGenerateCode ? test : test.skip;

const options: Options = {
  strict: false,
  strictSchema: true,
  ownProperties: true,
  // Unrolled, `required` takes a missing empty key for present.
  loopRequired: 1,
  code: { optimize: false },
};
const validators = new Map<SchemaTarget, Ajv>();

function ajvFor(target: SchemaTarget): Ajv {
  let ajv = validators.get(target);
  if (!ajv) {
    ajv = addFormats(target === "draft-2020-12" ? new Ajv2020(options) : new Ajv(options));
    if (target === "openapi-3.0") ajv.addKeyword("discriminator");
    validators.set(target, ajv);
  }
  return ajv;
}

/** OpenAPI 3.0 marks a bound as exclusive with a flag, which Ajv no longer knows. */
function withNumericBounds(schema: JsonSchema): JsonSchema {
  const bounds = { exclusiveMinimum: "minimum", exclusiveMaximum: "maximum" };
  const text = JSON.stringify(schema, function (key, value) {
    return value === true && Object.hasOwn(bounds, key) ? this[bounds[key]] : value;
  });
  return JSON.parse(text);
}

/** Throws if the schema is not valid in its dialect, or has a keyword that the dialect lacks. */
export function validatorOf(schema: JsonSchema, target: SchemaTarget = "draft-2020-12") {
  const ajv = ajvFor(target);
  const known = target === "openapi-3.0" ? withNumericBounds(schema) : schema;
  const validate = ajv.compile(known);
  ajv.removeSchema(known);
  return (json: unknown) => validate(json) as boolean;
}
