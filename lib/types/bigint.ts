import type { Describe } from "../codec/codec.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import type { Step, Walk } from "../codec/walk.js";
import {
  countDigits,
  decompose,
  INTEGER_PATTERN,
  JsonNumber,
  numberKeepingText,
} from "../json/number.js";
import { FLAG, oneOf, type OptionRules } from "../model/option-rules.js";
import type { Type } from "../model/type.js";

/** Options of `t.bigint`. */
export interface BigIntOptions {
  /** How it is written. Default `"string"`, which no reader rounds. */
  readonly as?: "string" | "number";
  /** Reads only the form that it writes, so that `"12"` cannot come back as `12`. */
  readonly strict?: boolean;
}

const OPTIONS: OptionRules<BigIntOptions> = { as: oneOf("string", "number"), strict: FLAG };
const INTEGER = new RegExp(INTEGER_PATTERN);
const SCHEMAS = {
  string: { type: "string", pattern: INTEGER_PATTERN },
  number: { type: "integer" },
};
const EXPECTED = {
  either: { text: "an integer, or its digits as a string", params: { expected: "integer" } },
  string: { text: "the digits of an integer as a string", params: { expected: "string" } },
  number: { text: "an integer", params: { expected: "integer" } },
};
const DIGITS = { format: "integer", pattern: INTEGER_PATTERN };
const A_BIGINT = { text: "a bigint", params: { expected: "bigint" } };
const EXACT = {
  text: "an exact integer",
  params: { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER },
};

/** Programs print their doubles with exponents up to this. A larger one is rare, and costly. */
const MAX_DOUBLE_EXPONENT = 308;

/** An integer of any size, read from a decimal string or from a number that is exact. */
export function bigint(options: BigIntOptions = {}): Type<bigint> {
  return defineType((scope) => {
    const checked = scope.options("t.bigint", options, OPTIONS);
    if (!checked) return MISTAKEN;
    const { as = "string", strict } = checked;
    const form = strict ? as : "either";
    const write: Step = (value, walk) => {
      if (typeof value !== "bigint") return walk.mismatch(A_BIGINT, value);
      const text = withinDigitLimit(String(value), walk);
      return as === "number" ? numberKeepingText(text) : text;
    };
    const describe: Describe = ({ direction }) =>
      direction === "read" && !strict ? { anyOf: Object.values(SCHEMAS) } : SCHEMAS[as];
    return {
      name: "bigint",
      read: readerOf(form),
      write,
      describe,
      coerce: form === "number" ? numberInText : undefined,
      jsonType: form === "string" ? undefined : "number",
      isKey: true,
      isPrimitive: true,
      isExact: true,
    };
  });
}

export function withinDigitLimit(text: string, walk: Walk): string {
  return countDigits(text) > walk.limits.maxDigits ? walk.exceed("maxDigits") : text;
}

/** A key or a query has only text to spell a number with. */
function numberInText(input: unknown): unknown {
  return typeof input === "string" && INTEGER.test(input) ? numberKeepingText(input) : input;
}

function readerOf(form: keyof typeof EXPECTED): Step {
  const expected = EXPECTED[form];
  const digits = { text: expected.text, params: DIGITS };
  return (json, walk) => {
    if (typeof json === "bigint") return json;
    if (typeof json === "string" && form !== "number") {
      if (!INTEGER.test(json)) return walk.mismatch(digits, json, "invalid_format");
      return BigInt(withinDigitLimit(json, walk));
    }
    if (form === "string") return walk.mismatch(expected, json);
    if (json instanceof JsonNumber) return readExact(json, walk) ?? walk.mismatch(expected, json);
    if (typeof json !== "number" || !Number.isInteger(json)) return walk.mismatch(expected, json);
    if (Number.isSafeInteger(json)) return BigInt(json);
    const hint = "JSON.parse may have rounded it, so give the text to mapper.parse";
    return walk.mismatch(EXACT, json, "out_of_range", hint);
  };
}

/** Undefined for a fraction. */
function readExact(json: JsonNumber, walk: Walk): bigint | undefined {
  const { sign, digits, exponent } = decompose(json.text);
  if (exponent < 0) return undefined;
  if (digits.length + exponent > walk.limits.maxDigits) walk.exceed("maxDigits");
  if (exponent > MAX_DOUBLE_EXPONENT) walk.expand(exponent);
  return BigInt(sign + (digits || "0") + "0".repeat(exponent));
}
