import { isJsonObject, rounded } from "../library.js";

/** The keywords that hold no schema, with the values that `KEYWORD_RULES` has let through. */
export interface Keywords {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly format?: string;
  readonly pattern?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  /** Until draft 4 and OpenAPI 3.0, a flag on `minimum`. */
  readonly exclusiveMinimum?: number | boolean;
  readonly exclusiveMaximum?: number | boolean;
  readonly multipleOf?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: boolean;
  /** Draft 3 had a flag on the property, and many documents still do. */
  readonly required?: readonly string[] | boolean;
  readonly [other: string]: unknown;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

// OpenAPI 2.0 adds "file", and draft 3 had "any".
const TYPE_NAME = /^(?:object|array|string|number|integer|boolean|null|file|any)$/;

const isText = (value: unknown) => typeof value === "string";
const isFlag = (value: unknown) => typeof value === "boolean";
const isNumber = (value: unknown) => Number.isFinite(value);
const isTypeName = (value: unknown) => isText(value) && TYPE_NAME.test(value);

const TEXT: Rule = ["a string", isText];
const NUMBER: Rule = ["a number", isNumber];
const EXCLUSIVE: Rule = ["a number", (value) => isNumber(value) || isFlag(value)];
const COUNT: Rule = ["a whole number", (value) => Number.isInteger(value) && Number(value) >= 0];
const LIST: Rule = ["an array", Array.isArray];
const MAP: Rule = ["an object", isJsonObject];

export const KEYWORD_RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    $ref: TEXT,
    type: [
      'one or more of "object", "array", "string", "number", "integer", "boolean" and "null"',
      (value) => [value].flat().every(isTypeName),
    ],
    enum: LIST,
    format: TEXT,
    pattern: TEXT,
    minLength: COUNT,
    maxLength: COUNT,
    minimum: NUMBER,
    maximum: NUMBER,
    exclusiveMinimum: EXCLUSIVE,
    exclusiveMaximum: EXCLUSIVE,
    multipleOf: ["a number above 0", (value) => isNumber(value) && Number(value) > 0],
    minItems: COUNT,
    maxItems: COUNT,
    uniqueItems: ["true or false", isFlag],
    required: [
      "an array of strings",
      (value) => isFlag(value) || (Array.isArray(value) && value.every(isText)),
    ],
    properties: MAP,
    patternProperties: MAP,
    prefixItems: LIST,
    allOf: LIST,
    anyOf: LIST,
    oneOf: LIST,
  }),
);

/** A bound needs no more digits than a float has; a constant does. */
export function keywordValue(keyword: string, value: unknown): unknown {
  if (keyword === "const") return value;
  // YAML reads the unquoted null of `type: [string, null]` as a value.
  if (keyword === "type" && Array.isArray(value)) return value.map(String);
  return rounded(value);
}

type Family = "object" | "array" | "string" | "number";

/** The keywords that restrict values of one type, and pass all others. */
export const KEYWORDS_OF: Readonly<Record<Family, readonly string[]>> = {
  object: [
    ...["properties", "patternProperties", "additionalProperties", "unevaluatedProperties"],
    ...["required", "propertyNames", "minProperties", "maxProperties"],
    ...["dependencies", "dependentRequired", "dependentSchemas"],
  ],
  array: [
    ...["items", "prefixItems", "additionalItems", "unevaluatedItems"],
    ...["minItems", "maxItems", "uniqueItems", "contains"],
  ],
  string: ["minLength", "maxLength", "pattern"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
};

/** These restrict values of any type, in ways that no type of classlike can. */
export const UNSUPPORTED_KEYWORDS = ["not", "if", "$dynamicRef", "$recursiveRef"];

/** All that restricts a value, but for its type and the keywords that combine schemas. */
export const RESTRICTING_KEYWORDS: ReadonlySet<string> = new Set([
  ...Object.values(KEYWORDS_OF).flat(),
  ...UNSUPPORTED_KEYWORDS,
  ...["enum", "const", "format"],
]);

/** These say something of a use of a schema, and so count even beside a `$ref` that is alone. */
export const ANNOTATIONS =
  /^(?:description|deprecated|default|readOnly|writeOnly|(?:x-)?nullable)$/;

/** Their values are data, in which `$ref` and `$id` mean nothing. */
export const DATA_KEYWORDS = /^(?:enum|const|default|examples?)$/;
