import { JsonNumber } from "../json/number.js";

/**
 * The facts of an issue, from which a message can be worded in any language. A bound has the name
 * of the option that set it. They are plain JSON, and never hold a value from the data.
 */
export interface IssueParams {
  /** The kind of value that was wanted, such as `"string"`, `"integer"`, `"object"` or `"Date"`. */
  readonly expected?: string;
  /** The kind of value that came: `"null"`, `"array"`, or what `typeof` says. */
  readonly received?: string;
  /** The only values, tags or keys that are allowed. */
  readonly values?: readonly (string | number | boolean | null)[];
  /** The source of the regular expression that did not match. */
  readonly pattern?: string;
  /** The form that a string must have, such as `"email"`, `"date-time"` or `"base64"`. */
  readonly format?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  /** A number, or a date in ISO 8601. */
  readonly min?: number | string;
  /** A number, or a date in ISO 8601. */
  readonly max?: number | string;
  /** Which of several causes with one code it was. */
  readonly reason?: string;
  readonly [fact: string]: unknown;
}

/** What a type wants, in words and as facts. Make it once, so that good data does not pay for it. */
export interface Expectation {
  /** Follows "expected" in a message. */
  readonly text: string;
  readonly params: IssueParams;
}

const KINDS = {
  "a string": "string",
  "a number": "number",
  "an integer": "integer",
  "true or false": "boolean",
  "an array": "array",
  "an object": "object",
  "an empty object": "object",
  "a JSON value": "JSON",
  "a Map": "Map",
  "a Set": "Set",
  "a SomethingLike": "SomethingLike",
  "a Uint8Array": "Uint8Array",
  "a URL object": "URL",
};

/** A kind of value, as a message words it. */
export type Kind = keyof typeof KINDS;

export function toExpectation(expected: Kind | Expectation): Expectation {
  if (typeof expected !== "string") return expected;
  return { text: expected, params: { expected: KINDS[expected] } };
}

export function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return value instanceof JsonNumber ? "number" : typeof value;
}
