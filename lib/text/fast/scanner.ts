import { CHARACTERS } from "../characters.js";
import type { DecodedText } from "../reference/encoding.js";
import { MAX_PLAIN_DIGITS } from "../reference/survey.js";
import { encodeUtf8Into, MAX_BYTES_A_UNIT } from "../utf8.js";
import { handOver } from "./hand-over.js";
import { Scratch } from "./scratch.js";
import { firstFlag, unusualBytes, wordOf } from "./words.js";

const { TAB, LINE_FEED, RETURN, SPACE, QUOTE, BACKSLASH, COMMA, COLON, LAST_ASCII } = CHARACTERS;
const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;
const { PLUS, MINUS, DOT, ZERO, NINE, SMALL_E, CAPITAL_E, SMALL_F, SMALL_N, SMALL_T } = CHARACTERS;

const [findUnusualBytes, findFirstFlag] = [unusualBytes, firstFlag];
const [NULL, TRUE, ALSE, SPACES] = [wordOf("null"), wordOf("true"), wordOf("alse"), wordOf("    ")];

const SHORT_ESCAPES = new Set(Array.from('"\\/bfnrt', (each) => each.charCodeAt(0)));
const UNICODE_ESCAPE = /^u[\da-fA-F]{4}$/;

/** Steps over the tokens of a text in UTF-8, checking JSON's grammar and building nothing. */
export class Scanner extends Scratch {
  text = "";
  /** How far `position` has run ahead of the same place in `text`, through wide characters. */
  drift = 0;
  /** How many of the numbers skipped so far were not small integers. */
  oddNumbers = 0;

  /** Returns the length in bytes. Zero bytes follow, which end every token: no loop checks for the end. */
  load({ text, utf8 }: DecodedText): number {
    let length = (utf8 ?? text).length;
    if (length > this.capacity) this.grow(length);
    if (utf8) {
      this.bytes.set(utf8);
    } else {
      const { read, written } = encodeUtf8Into(text, this.bytes);
      length = written + (text.length - read) * MAX_BYTES_A_UNIT;
      if (length > this.capacity) {
        this.grow(length);
        length = encodeUtf8Into(text, this.bytes).written;
      }
    }
    this.view.setFloat64(length, 0);
    this.text = text;
    this.drift = 0;
    this.oddNumbers = 0;
    return length;
  }

  /** Moves past white space, and returns the byte that follows it. */
  peek(): number {
    const byte = this.bytes[this.position] as number;
    return byte > SPACE ? byte : this.skipWhiteSpace();
  }

  skipWhiteSpace(): number {
    const { bytes, view } = this;
    let at = this.position;
    let byte = bytes[at] as number;
    while (byte === SPACE || byte === LINE_FEED || byte === RETURN || byte === TAB) {
      at++;
      while (view.getInt32(at, true) === SPACES) at += 4;
      byte = bytes[at] as number;
    }
    this.position = at;
    return byte;
  }

  expect(byte: number): void {
    if (this.peek() !== byte) handOver();
    this.position++;
  }

  /** Enters an array or an object, and says whether it has a first part. */
  open(opener: number, closer: number): boolean {
    this.expect(opener);
    if (this.peek() !== closer) return true;
    this.position++;
    return false;
  }

  /** After a part of an array or an object: says whether another follows. */
  more(closer: number): boolean {
    const byte = this.peek();
    this.position++;
    return byte === COMMA || (byte !== closer && handOver());
  }

  takeNull(): boolean {
    if (this.peek() !== SMALL_N) return false;
    this.#skipWord(NULL, 0);
    return true;
  }

  boolean(): boolean {
    const isFalse = this.peek() === SMALL_F;
    if (isFalse) this.#skipWord(ALSE, 1);
    else this.#skipWord(TRUE, 0);
    return !isFalse;
  }

  /** The first byte from `start` on that is a quote, a backslash, a control character or not ASCII. */
  endOfPlainRun(start: number): number {
    const { view } = this;
    // Two words a turn, since the loop's own upkeep costs as much as testing one.
    for (let at = start; ; at = (at + 8) | 0) {
      const first = findUnusualBytes(view.getInt32(at, true));
      if (first !== 0) return at + findFirstFlag(first);
      const second = findUnusualBytes(view.getInt32((at + 4) | 0, true));
      if (second !== 0) return at + 4 + findFirstFlag(second);
    }
  }

  /** From anywhere in a string to just past its closing quote. Says whether it met an escape. */
  finishString(start: number): boolean {
    const { bytes } = this;
    let hasEscapes = false;
    let at = this.endOfPlainRun(start);
    for (let byte; (byte = bytes[at] as number) !== QUOTE;) {
      if (byte > LAST_ASCII) {
        // The bytes are known to be UTF-8. Four of them make two UTF-16 units.
        const length = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
        this.drift += length === 2 ? 1 : 2;
        at += length;
      } else if (byte === BACKSLASH) {
        hasEscapes = true;
        at += this.#escapeLength(at + 1);
      } else {
        at = byte < SPACE ? handOver() : this.endOfPlainRun(at);
      }
    }
    this.position = at + 1;
    return hasEscapes;
  }

  /** Says whether the number was a small integer. */
  skipNumber(): boolean {
    const { bytes } = this;
    const isNegative = bytes[this.position] === MINUS;
    const start = this.position + (isNegative ? 1 : 0);
    const isZero = bytes[start] === ZERO;
    const wholeEnd = isZero ? start + 1 : this.#endOfDigits(start);
    let at = wholeEnd;
    if (bytes[at] === DOT) at = this.#endOfDigits(at + 1);
    if (bytes[at] === SMALL_E || bytes[at] === CAPITAL_E) {
      at = this.#endOfDigits(bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
    }
    this.position = at;
    return at === wholeEnd && at - start <= MAX_PLAIN_DIGITS && !(isNegative && isZero);
  }

  skipValue(depth: number): void {
    switch (this.peek()) {
      case QUOTE:
        this.finishString(this.position + 1);
        return;
      case OPEN_BRACE:
        if (depth < 1) handOver();
        for (let more = this.open(OPEN_BRACE, CLOSE_BRACE); more; more = this.more(CLOSE_BRACE)) {
          this.expect(QUOTE);
          this.finishString(this.position);
          this.expect(COLON);
          this.skipValue(depth - 1);
        }
        return;
      case OPEN_BRACKET:
        if (depth < 1) handOver();
        for (
          let more = this.open(OPEN_BRACKET, CLOSE_BRACKET);
          more;
          more = this.more(CLOSE_BRACKET)
        ) {
          this.skipValue(depth - 1);
        }
        return;
      case SMALL_N:
        return this.#skipWord(NULL, 0);
      case SMALL_T:
        return this.#skipWord(TRUE, 0);
      case SMALL_F:
        return this.#skipWord(ALSE, 1);
      default:
        if (!this.skipNumber()) this.oddNumbers++;
    }
  }

  #skipWord(word: number, offset: number): void {
    if (this.view.getInt32(this.position + offset, true) !== word) handOver();
    this.position += offset + 4;
  }

  #endOfDigits(start: number): number {
    let at = start;
    for (let byte; (byte = this.bytes[at] as number) >= ZERO && byte <= NINE;) at++;
    return at > start ? at : handOver();
  }

  #escapeLength(at: number): number {
    if (SHORT_ESCAPES.has(this.bytes[at] as number)) return 2;
    const start = at - this.drift;
    return UNICODE_ESCAPE.test(this.text.slice(start, start + 5)) ? 6 : handOver();
  }
}
