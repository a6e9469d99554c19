import { anyOf, type JsonSchema, type AnySchemaTarget } from "../json/schema.js";

/** How a target differs from draft 2020-12. */
export interface Dialect {
  readonly uri?: string;
  /** The keyword under which a schema holds its own definitions. */
  readonly container: string;
  /** Where references lead when the definitions are kept apart from the schema. */
  readonly sharedPath: string;
  /** Restates the keywords of one schema. Its subschemas get their own turn afterwards. */
  readonly restate: (schema: JsonSchema) => JsonSchema;
}

export const DIALECTS: Record<AnySchemaTarget, Dialect> = {
  "draft-2020-12": {
    uri: "https://json-schema.org/draft/2020-12/schema",
    container: "$defs",
    sharedPath: "#/$defs/",
    restate: (schema) => ({ ...schema, discriminator: undefined }),
  },
  "draft-07": {
    uri: "http://json-schema.org/draft-07/schema#",
    container: "definitions",
    sharedPath: "#/definitions/",
    restate: ({ prefixItems, ...schema }) =>
      isolateReference({ ...schema, items: prefixItems ?? schema.items, discriminator: undefined }),
  },
  "openapi-3.0": {
    container: "definitions",
    sharedPath: "#/components/schemas/",
    restate: (schema) => OPENAPI_3_0_STEPS.reduce((result, step) => step(result), schema),
  },
  "openapi-3.1": {
    container: "$defs",
    sharedPath: "#/components/schemas/",
    restate: (schema) => schema,
  },
};

const OPENAPI_3_0_STEPS = [
  isolateReference,
  withoutNullType,
  withoutConst,
  withoutTuple,
  withoutKeyRule,
  withoutEncoding,
  withOneExample,
  withExclusiveFlag("minimum", "exclusiveMinimum", Math.max),
  withExclusiveFlag("maximum", "exclusiveMaximum", Math.min),
];

/** Before draft 2019-09, the keywords beside a `$ref` are ignored. */
function isolateReference({ $ref, ...rest }: JsonSchema): JsonSchema {
  if ($ref === undefined) return rest;
  const isAlone = Object.values(rest).every((value) => value === undefined);
  return isAlone ? { $ref } : { allOf: [{ $ref }], ...rest };
}

/** `nullable` only counts beside a type, so null alone is an object that must be null. */
function withoutNullType(schema: JsonSchema): JsonSchema {
  if (schema.type === "null") return { ...schema, type: "object", nullable: true, enum: [null] };
  if (!Array.isArray(schema.type)) return schema;
  return { ...schema, type: schema.type[0], nullable: true };
}

function withoutConst({ const: value, ...schema }: JsonSchema): JsonSchema {
  return value === undefined ? schema : { ...schema, enum: [value] };
}

function withoutTuple({ prefixItems, ...schema }: JsonSchema): JsonSchema {
  if (schema.type !== "array" || schema.items) return schema;
  return { ...schema, items: prefixItems ? anyOf(prefixItems as JsonSchema[]) : {} };
}

/** A fixed set of keys can still be listed. */
function withoutKeyRule({ propertyNames, ...schema }: JsonSchema): JsonSchema {
  const keys = (propertyNames as JsonSchema | undefined)?.enum as string[] | undefined;
  if (!keys) return schema;
  const properties = Object.fromEntries(keys.map((key) => [key, schema.additionalProperties]));
  return { ...schema, properties, additionalProperties: false };
}

function withoutEncoding({ contentEncoding, ...schema }: JsonSchema): JsonSchema {
  return contentEncoding === "base64" ? { ...schema, format: "byte", pattern: undefined } : schema;
}

function withOneExample({ examples, ...schema }: JsonSchema): JsonSchema {
  return Array.isArray(examples) ? { ...schema, example: examples[0] } : schema;
}

/** There is one bound at each end, and a flag says whether it is exclusive. */
function withExclusiveFlag(inclusive: string, exclusive: string, tighter: typeof Math.max) {
  return (schema: JsonSchema): JsonSchema => {
    const open = schema[exclusive];
    if (typeof open !== "number") return schema;
    const bound = tighter(open, (schema[inclusive] as number | undefined) ?? open);
    return { ...schema, [inclusive]: bound, [exclusive]: bound === open || undefined };
  };
}
