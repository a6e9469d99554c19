import type { Dictionary } from "./value.js";

/** A JSON Schema, as plain JSON. */
export type JsonSchema = Dictionary;

/** Three dialects of JSON Schema. Programs key tables by this type, so it never gains a member. */
export type SchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** Every dialect of JSON Schema that can be written. A later release may add one. */
export type AnySchemaTarget = SchemaTarget | "openapi-3.1";

export function isOpenApi(target: string): boolean {
  return target.startsWith("openapi");
}

const ONE_OR_A_LIST = new Set([
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else"],
  ...["items", "prefixItems", "additionalItems", "contains"],
  ...["additionalProperties", "propertyNames"],
]);
const BY_NAME = new Set(["properties", "patternProperties", "dependentSchemas"]);
const MAY_REFUSE_NULL = ["$ref", "const", "allOf", "anyOf", "oneOf", "not"];

/** A copy with `change` applied to each direct subschema. `default` and its like are only data. */
export function mapSubschemas(
  schema: JsonSchema,
  change: (subschema: JsonSchema) => JsonSchema,
): JsonSchema {
  const visit = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(visit);
    return typeof part === "boolean" ? part : change(part as JsonSchema);
  };
  return mapEntries(schema, (value, keyword) => {
    if (ONE_OR_A_LIST.has(keyword)) return visit(value);
    return BY_NAME.has(keyword) ? mapEntries(value as Dictionary, visit) : value;
  });
}

/** Leaves out the entries that are undefined, as JSON would. */
export function mapEntries(
  entries: Dictionary,
  change: (value: unknown, key: string) => unknown,
): Dictionary {
  const defined = Object.entries(entries).filter(([, value]) => value !== undefined);
  return Object.fromEntries(defined.map(([key, value]) => [key, change(value, key)]));
}

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  if (schemas.length > 1) return { anyOf: schemas };
  return schemas[0] ?? { not: {} };
}

export function orNull(schema: JsonSchema): JsonSchema {
  const isOneType = typeof schema.type === "string" && schema.type !== "null";
  if (!isOneType || MAY_REFUSE_NULL.some((keyword) => keyword in schema))
    return { anyOf: [schema, { type: "null" }] };
  const values = schema.enum as unknown[] | undefined;
  return { ...schema, type: [schema.type, "null"], enum: values && [...values, null] };
}

/** Exactly these values. Each type stands apart, since OpenAPI 3.0 has no list of types. */
export function oneOfValues(values: readonly unknown[]): JsonSchema {
  const typeOf = (value: unknown) => (value === null ? "null" : typeof value);
  return anyOf(
    Array.from(new Set(values.map(typeOf)), (type) => {
      const own = values.filter((value) => typeOf(value) === type);
      if (type === "null") return { type };
      return own.length === 1 ? { type, const: own[0] } : { type, enum: own };
    }),
  );
}
