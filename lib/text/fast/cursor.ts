import { numberKeepingText } from "../../json/number.js";
import { CHARACTERS } from "../characters.js";
import { copyOut } from "../copy-out.js";
import { parseExactly } from "../reference/parser.js";
import { MAX_PLAIN_DIGITS } from "../reference/survey.js";
import { handOver } from "./hand-over.js";
import { type KeyTable, UNKNOWN_KEY } from "./key-table.js";
import { Scanner } from "./scanner.js";
import { MIN_CACHED_LENGTH, StringCache } from "./string-cache.js";

const { QUOTE, COLON, MINUS, DOT, ZERO, NINE, SMALL_E, CAPITAL_E } = CHARACTERS;
const [MAX_DIGITS, MIN_CACHED] = [MAX_PLAIN_DIGITS, MIN_CACHED_LENGTH];

const POWERS_OF_TEN = Float64Array.from({ length: MAX_DIGITS + 1 }, (_, power) =>
  Number(`1e${power}`),
);

/** What generated readers call to take the next value, of the kind that they expect, from a text. */
export class Cursor extends Scanner {
  readonly strings = new StringCache();

  forgetText(): void {
    this.text = "";
    this.strings.clear();
  }

  /** Takes a key and its colon. `previous` is the last known key of this object, or -1. */
  key(keys: KeyTable, previous: number): number {
    const expected = keys.successors[previous + 1] as number;
    this.peek();
    const length = keys.match(expected, this.view, this.position);
    if (length === 0) return this.unexpectedKey(keys, previous);
    this.position += length;
    return expected;
  }

  unexpectedKey(keys: KeyTable, previous: number): number {
    const { bytes, position: start } = this;
    if (bytes[start] !== QUOTE) handOver();
    const end = this.endOfPlainRun(start + 1);
    let index;
    if (bytes[end] === QUOTE && bytes[end + 1] === COLON) {
      this.position = end + 2;
      index = keys.findBytes(this.view, start, this.position - start);
    } else {
      index = keys.findText(this.string());
      this.expect(COLON);
    }
    // An API has an order of its own, which need not be the class's.
    if (index !== UNKNOWN_KEY) keys.successors[previous + 1] = index;
    return index;
  }

  string(): string {
    if (this.peek() !== QUOTE) handOver();
    const start = this.position + 1;
    const end = this.endOfPlainRun(start);
    if (this.bytes[end] !== QUOTE) return this.unusualString(start, end);
    this.position = end + 1;
    const { text, drift } = this;
    if (end - start < MIN_CACHED) return text.substring(start - drift, end - drift);
    return this.strings.get(text, drift, this.view, start, end - start);
  }

  unusualString(start: number, plainEnd: number): string {
    const from = start - this.drift;
    const hasEscapes = this.finishString(plainEnd);
    const to = this.position - 1 - this.drift;
    return hasEscapes
      ? (JSON.parse(this.text.slice(from - 1, to + 1)) as string)
      : copyOut(this.text, from, to);
  }

  /** A finite number. Small natural numbers, by far the most common, take the shortest way. */
  number(): number {
    const { bytes } = this;
    let byte = this.peek();
    const start = this.position;
    let at = start;
    let value = 0;
    while (byte >= ZERO && byte <= NINE && at - start < 9) {
      value = (value * 10 + byte - ZERO) | 0;
      byte = bytes[++at] as number;
    }
    const goesOn =
      (byte >= ZERO && byte <= NINE) || byte === DOT || byte === SMALL_E || byte === CAPITAL_E;
    if (goesOn || at === start || (bytes[start] === ZERO && at > start + 1))
      return this.anyNumber();
    this.position = at;
    return value;
  }

  anyNumber(): number {
    const { bytes, position: start, drift } = this;
    this.skipNumber();
    const end = this.position;
    const isNegative = bytes[start] === MINUS;
    let digits = 0;
    let decimals = 0;
    let isShort = end - start <= MAX_DIGITS;
    for (let at = isNegative ? start + 1 : start; isShort && at < end; at++) {
      const byte = bytes[at] as number;
      if (byte === DOT) decimals = end - at - 1;
      else if (byte <= NINE) digits = digits * 10 + byte - ZERO;
      else isShort = false;
    }
    // Both operands are exact, so the one division rounds just as `JSON.parse` does.
    if (isShort) return (isNegative ? -digits : digits) / (POWERS_OF_TEN[decimals] as number);
    const value = Number(this.text.slice(start - drift, end - drift));
    return Number.isFinite(value) ? value : handOver();
  }

  integer(): number {
    const value = this.number();
    return Number.isSafeInteger(value) ? value : handOver();
  }

  /** Any value, as the reference path would parse it. */
  json(depth: number, isExact: boolean): unknown {
    const first = this.peek();
    if (first === QUOTE) return this.string();
    const isNumber = first === MINUS || (first >= ZERO && first <= NINE);
    if (isNumber && !isExact) return this.number();

    const from = this.position - this.drift;
    const oddBefore = this.oddNumbers;
    this.skipValue(depth);
    const to = this.position - this.drift;
    if (isNumber) return numberKeepingText(copyOut(this.text, from, to));
    const source = this.text.slice(from, to);
    return isExact && this.oddNumbers > oddBefore ? parseExactly(source) : JSON.parse(source);
  }
}
