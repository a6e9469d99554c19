import { describeExcess, type Limits } from "../../codec/limits.js";
import { CHARACTERS, isDigit } from "../characters.js";
import { closingQuote } from "./closing-quote.js";
import { TextFault } from "./fault.js";

const { QUOTE, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;
const { MINUS, ZERO, DOT, SMALL_E, CAPITAL_E } = CHARACTERS;

/** An integer of up to this many digits is safe, and prints as it was written. */
export const MAX_PLAIN_DIGITS = 15;

/**
 * One pass over a text, before anything is built from it: refuses nesting past the limit, which
 * `JSON.parse` would follow until the memory is full, and says whether all numbers are small integers.
 */
export function survey(text: string, limits: Limits): { hasOnlyPlainNumbers: boolean } {
  let [depth, digits, hasOnlyPlainNumbers] = [0, 0, true];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) {
      index = closingQuote(text, index);
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (++depth > limits.maxDepth)
        throw new TextFault("limit", describeExcess(limits, "maxDepth"), text, index);
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
      depth--;
    } else if (isDigit(code)) {
      const isNegativeZero = code === ZERO && text.charCodeAt(index - 1) === MINUS;
      if (++digits > MAX_PLAIN_DIGITS || isNegativeZero) hasOnlyPlainNumbers = false;
      continue;
    } else if (digits > 0 && (code === DOT || code === SMALL_E || code === CAPITAL_E)) {
      hasOnlyPlainNumbers = false;
    }
    digits = 0;
  }
  return { hasOnlyPlainNumbers };
}

/** A text with few opening brackets cannot nest deeply, and counting them is much quicker. */
export function mayNestTooDeeply(text: string, maxDepth: number): boolean {
  let count = 0;
  for (const opener of "[{") {
    for (let at = text.indexOf(opener); at >= 0; at = text.indexOf(opener, at + 1)) {
      if (++count > maxDepth) return true;
    }
  }
  return false;
}
