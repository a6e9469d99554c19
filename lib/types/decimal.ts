import { defineType } from "../codec/scope.js";
import type { Step, Walk } from "../codec/walk.js";
import { isNumberText, JsonNumber, numberKeepingText, numberKeepingValue } from "../json/number.js";
import type { Type } from "../model/type.js";
import { withinDigitLimit } from "./bigint.js";
import { coerceNumber } from "./number.js";

const DIGITS = {
  text: 'the digits of a number as a string, such as "12.50"',
  params: { expected: "string", format: "number" },
};

/** A number of any precision, held as a string of its digits and written as a bare number. */
export function decimal(): Type<string> {
  return defineType(() => ({
    name: "decimal",
    read,
    write: writing(writeExactNumber),
    writeSpelled: writing(withinDigitLimit),
    describe: () => ({ type: "number" }),
    coerce: coerceNumber,
    jsonType: "number",
    isKey: true,
    isExact: true,
  }));
}

/** Text keeps the very spelling. Plain JSON gets a plain number wherever that has the same value. */
export function writeExactNumber(text: string, walk: Walk): number | JsonNumber {
  withinDigitLimit(text, walk);
  // What a patch writes is read again, and must then have all that the text had.
  return walk.forText || walk.patch ? numberKeepingText(text) : numberKeepingValue(text);
}

const read: Step = (json, walk) => {
  if (json instanceof JsonNumber) return withinDigitLimit(json.text, walk);
  return Number.isFinite(json) ? String(json) : walk.mismatch("a number", json);
};

function writing(writeDigits: (text: string, walk: Walk) => unknown): Step {
  return (value, walk) => {
    if (typeof value === "string" && isNumberText(value)) return writeDigits(value, walk);
    const code = typeof value === "string" ? "invalid_format" : "invalid_type";
    return walk.mismatch(DIGITS, value, code);
  };
}
