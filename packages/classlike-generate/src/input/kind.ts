import { type Dictionary, isJsonObject } from "../library.js";
import type { Document } from "./document.js";

export const INPUT_KINDS = ["samples", "schema", "openapi"] as const;
export type InputKind = (typeof INPUT_KINDS)[number];

const TYPE_NAMES = /^(?:object|array|string|number|integer|boolean|null)$/;
const SCHEMA_MAPS = ["properties", "patternProperties", "definitions", "$defs"];
const SCHEMA_LISTS = ["allOf", "anyOf", "oneOf"];
const KEYWORDS =
  /^(?:\$.+|x-.+|type|title|description|default|examples?|deprecated|nullable|format|pattern|enum|const|required|items|multipleOf|not|if|then|else|id|properties|definitions|(?:all|any|one)Of|(?:exclusiveM|m)(?:in|ax)imum|(?:min|max)Length|[a-z]+(?:Properties|Items))$/;

export function detectKind({ values }: Document): InputKind {
  const [value] = values;
  if (values.length > 1 || !isJsonObject(value)) return "samples";
  if (isOpenApi(value)) return "openapi";
  return isSchema(value) ? "schema" : "samples";
}

export function isOpenApi(value: Dictionary): boolean {
  const hasContent = ["info", "paths", "components", "definitions"].some((key) => key in value);
  return hasContent && /^\d/.test(openApiVersionOf(value));
}

/** YAML reads `swagger: 2.0` as a number. */
export function openApiVersionOf({ openapi, swagger }: Dictionary): string {
  const version = openapi ?? swagger;
  return version === undefined || isJsonObject(version) ? "" : `${version as string | number}`;
}

/** A configuration file has `$schema` too, but names its own schema there, and not a draft. */
function isSchema(value: Dictionary): boolean {
  const hasMetaSchema = typeof value.$schema === "string";
  if (hasMetaSchema && /\bjson-schema\.org\//.test(String(value.$schema))) return true;
  const hasType = value.type !== undefined && [value.type].flat().every(isTypeName);
  const hasSubschemas =
    SCHEMA_MAPS.some((key) => isJsonObject(value[key]) && areSchemas(Object.values(value[key]))) ||
    SCHEMA_LISTS.some((key) => Array.isArray(value[key]) && areSchemas(value[key]));
  if (hasType && hasSubschemas) return true;
  if (hasMetaSchema || (value.type !== undefined && !hasType)) return false;
  const hasRule = hasType || hasSubschemas || "$ref" in value || Array.isArray(value.enum);
  return hasRule && Object.keys(value).every((key) => KEYWORDS.test(key));
}

function isTypeName(value: unknown): boolean {
  return typeof value === "string" && TYPE_NAMES.test(value);
}

function areSchemas(values: readonly unknown[]): boolean {
  const hasKeyword = (value: unknown) =>
    isJsonObject(value) && Object.keys(value).some((key) => key !== "id" && KEYWORDS.test(key));
  return values.some(hasKeyword);
}
