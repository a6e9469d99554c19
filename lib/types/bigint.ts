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
import { oneOf, type OptionRules } from "../model/option-rules.js";
import type { Type } from "../model/type.js";

/** Options of `t.bigint`. */
export interface BigIntOptions {
  /** How it is written. Default `"string"`, which no reader rounds. */
  readonly as?: "string" | "number";
}

const OPTIONS: OptionRules<BigIntOptions> = { as: oneOf("string", "number") };
const INTEGER = new RegExp(INTEGER_PATTERN);
const SCHEMAS = {
  string: { type: "string", pattern: INTEGER_PATTERN },
  number: { type: "integer" },
};
const EXPECTED = { text: "an integer, or its digits as a string", params: { expected: "integer" } };
const DIGITS = { text: EXPECTED.text, params: { format: "integer", pattern: INTEGER_PATTERN } };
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
    const write: Step = (value, walk) => {
      if (typeof value !== "bigint") return walk.mismatch(A_BIGINT, value);
      const text = withinDigitLimit(String(value), walk);
      return checked.as === "number" ? numberKeepingText(text) : text;
    };
    const describe: Describe = ({ direction }) =>
      direction === "read" ? { anyOf: Object.values(SCHEMAS) } : SCHEMAS[checked.as ?? "string"];
    return {
      name: "bigint",
      read,
      write,
      describe,
      jsonType: "number",
      isKey: true,
      isPrimitive: true,
      isExact: true,
    };
  });
}

export function withinDigitLimit(text: string, walk: Walk): string {
  return countDigits(text) > walk.limits.maxDigits ? walk.exceed("maxDigits") : text;
}

const read: Step = (json, walk) => {
  if (typeof json === "string") {
    if (!INTEGER.test(json)) return walk.mismatch(DIGITS, json, "invalid_format");
    return BigInt(withinDigitLimit(json, walk));
  }
  if (typeof json === "bigint") return json;
  if (json instanceof JsonNumber) return readExact(json, walk);
  if (typeof json !== "number" || !Number.isInteger(json)) return walk.mismatch(EXPECTED, json);
  if (Number.isSafeInteger(json)) return BigInt(json);
  const hint = "JSON.parse may have rounded it, so give the text to mapper.parse";
  return walk.mismatch(EXACT, json, "out_of_range", hint);
};

function readExact(json: JsonNumber, walk: Walk): unknown {
  const { sign, digits, exponent } = decompose(json.text);
  if (exponent < 0) return walk.mismatch(EXPECTED, json);
  if (digits.length + exponent > walk.limits.maxDigits) walk.exceed("maxDigits");
  if (exponent > MAX_DOUBLE_EXPONENT) walk.expand(exponent);
  return BigInt(sign + (digits || "0") + "0".repeat(exponent));
}
