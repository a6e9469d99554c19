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

/** Throws if the schema is not valid in its dialect, or has a keyword that the dialect lacks. */
export function validatorOf(schema: JsonSchema, target: SchemaTarget = "draft-2020-12") {
  const ajv = ajvFor(target);
  const validate = ajv.compile(schema);
  ajv.removeSchema(schema);
  return (json: unknown) => validate(json) as boolean;
}
