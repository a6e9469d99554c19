import { excessOf, type Limits } from "../../codec/limits.js";
import { CHARACTERS, isDigit } from "../characters.js";
import { closingQuote } from "./closing-quote.js";
import { TextFault } from "./fault.js";
import { pastLimit } from "./problems.js";

const { QUOTE, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;
const { MINUS, ZERO, DOT, SMALL_E, CAPITAL_E } = CHARACTERS;

/** A number of up to this many digits survives being a double. */
export const MAX_PLAIN_DIGITS = 15;

export interface Survey {
  /** Its brackets do not match up, so it is not JSON. */
  readonly isUnbalanced: boolean;
  /** Every number prints as it was written. */
  readonly hasOnlyPlainNumbers: boolean;
}

/**
 * One pass over a text, before anything is built from it. It refuses nesting past the limit, which
 * `JSON.parse` would follow until the memory is full.
 */
export function survey(text: string, limits: Limits, looksAtNumbers = true): Survey {
  let depth = 0;
  let hasOnlyPlainNumbers = looksAtNumbers;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) {
      index = closingQuote(text, index);
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (++depth > limits.maxDepth)
        throw new TextFault(pastLimit(excessOf(limits, "maxDepth")), text, index);
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
      depth--;
    } else if (hasOnlyPlainNumbers && isDigit(code)) {
      const end = endOfPlainNumber(text, index);
      if (end === undefined) hasOnlyPlainNumbers = false;
      else index = end - 1;
    }
  }
  return { isUnbalanced: depth !== 0, hasOnlyPlainNumbers };
}

/** Where the number whose digits begin at `start` ends, if it is sure to print as it is written. */
function endOfPlainNumber(text: string, start: number): number | undefined {
  const point = endOfDigits(text, start);
  const end = text.charCodeAt(point) === DOT ? endOfDigits(text, point + 1) : point;
  const next = text.charCodeAt(end);
  if (end - start > MAX_PLAIN_DIGITS || next === SMALL_E || next === CAPITAL_E) return undefined;
  const isBelowOne = text.charCodeAt(start) === ZERO;
  if (end === point) return isBelowOne && text.charCodeAt(start - 1) === MINUS ? undefined : end;
  const printsWithExponent = isBelowOne && text.startsWith("0.000000", start);
  return printsWithExponent || text.charCodeAt(end - 1) === ZERO ? undefined : end;
}

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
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
