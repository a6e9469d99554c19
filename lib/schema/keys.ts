import { INTEGER_PATTERN, NUMBER_PATTERN } from "../json/number.js";
import { anyOf, type JsonSchema } from "../json/schema.js";
import { Definition } from "./definition.js";

const PATTERNS = new Map<unknown, string>([
  ["integer", INTEGER_PATTERN],
  ["number", NUMBER_PATTERN],
]);

/** What the keys of an object look like, given the schema of the values that they spell. */
export function describeKeys(schema: JsonSchema): JsonSchema {
  if (schema.$ref instanceof Definition) return describeKeys(schema.$ref.schema);
  if (schema.anyOf) return anyOf(distinct((schema.anyOf as JsonSchema[]).map(describeKeys)));
  const values = ("const" in schema ? [schema.const] : schema.enum) as unknown[] | undefined;
  if (values) return { type: "string", enum: values.map(String) };
  if (schema.type === "string") return schema;
  if (schema.type === "boolean") return { type: "string", enum: ["true", "false", "1", "0"] };
  return { type: "string", pattern: PATTERNS.get(schema.type) };
}

/** A bigint may be a string or a number, which are spelled alike. */
function distinct(schemas: JsonSchema[]): JsonSchema[] {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}
