import { CHARACTERS } from "../../characters.js";
import { handOver } from "../hand-over.js";
import { Scratch } from "../scratch.js";
import { firstFlag, nonDigits, unusualBytes, wordOf } from "../words.js";
import { escapedUnit, escapeLength } from "./escapes.js";
import { codePointOf, utf8Length } from "./unicode.js";

const { TAB, LINE_FEED, RETURN, SPACE, QUOTE, BACKSLASH, COMMA, COLON, LAST_ASCII } = CHARACTERS;
const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;
const { PLUS, MINUS, DOT, ZERO, SMALL_E, CAPITAL_E, SMALL_F, SMALL_N, SMALL_T } = CHARACTERS;

const [NULL, TRUE, ALSE, SPACES] = [wordOf("null"), wordOf("true"), wordOf("alse"), wordOf("    ")];

/** A shorter container is skipped again more quickly than its end is looked up. */
const MIN_REMEMBERED_BYTES = 256;

/**
 * Steps over the tokens of a text, checking JSON's grammar and UTF-8, and building nothing. Zero
 * bytes follow the text and end every token, so no loop checks for the end.
 */
export class Scanner extends Scratch {
  /** Where the containers end that a look ahead has passed, so that nested ones take linear time. */
  protected ends: Map<number, number> | undefined;
  protected isLookingAhead = false;

  /** Moves past white space, and returns the byte that follows it. */
  peek(): number {
    const byte = this.bytes[this.position] as number;
    return byte > SPACE ? byte : this.skipWhiteSpace();
  }

  skipWhiteSpace(): number {
    return this.bytes[(this.position = this.endOfWhiteSpace(this.position))] as number;
  }

  endOfWhiteSpace(start: number): number {
    const { bytes, view } = this;
    let at = start;
    let byte = bytes[at] as number;
    while (byte === SPACE || byte === LINE_FEED || byte === RETURN || byte === TAB) {
      let others = view.getInt32((at = (at + 1) | 0), true) ^ SPACES;
      while (others === 0) others = view.getInt32((at = (at + 4) | 0), true) ^ SPACES;
      at = (at + firstFlag(others)) | 0;
      byte = bytes[at] as number;
    }
    return at;
  }

  expect(byte: number): void {
    if (this.peek() !== byte) handOver();
    this.position++;
  }

  expectEnd(length: number): void {
    this.peek();
    if (this.position !== length) handOver();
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
      const first = unusualBytes(view.getInt32(at, true));
      if (first !== 0) return at + firstFlag(first);
      const second = unusualBytes(view.getInt32((at + 4) | 0, true));
      if (second !== 0) return at + 4 + firstFlag(second);
    }
  }

  /** From anywhere in a string to just past its closing quote. */
  finishString(start: number): void {
    const { bytes, view } = this;
    let at = this.endOfPlainRun(start);
    for (let byte; (byte = bytes[at] as number) !== QUOTE;) {
      if (byte > LAST_ASCII) {
        at += utf8Length(codePointOf(view.getInt32(at, true)));
      } else if (byte === BACKSLASH) {
        escapedUnit(bytes, at);
        at += escapeLength(bytes, at);
      } else {
        at = byte < SPACE ? handOver() : this.endOfPlainRun(at);
      }
    }
    this.position = at + 1;
  }

  skipNumber(): void {
    const { bytes } = this;
    const start = this.position + (bytes[this.position] === MINUS ? 1 : 0);
    let at = bytes[start] === ZERO ? start + 1 : this.endOfDigits(start);
    if (bytes[at] === DOT) at = this.endOfDigits(at + 1);
    if (bytes[at] === SMALL_E || bytes[at] === CAPITAL_E) {
      at = this.endOfDigits(bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
    }
    this.position = at;
  }

  skipValue(depth: number): void {
    switch (this.peek()) {
      case QUOTE:
        return this.finishString(this.position + 1);
      case OPEN_BRACE:
      case OPEN_BRACKET:
        return this.#skipContainer(depth);
      case SMALL_N:
        return this.#skipWord(NULL, 0);
      case SMALL_T:
        return this.#skipWord(TRUE, 0);
      case SMALL_F:
        return this.#skipWord(ALSE, 1);
      default:
        return this.skipNumber();
    }
  }

  #skipContainer(depth: number): void {
    const start = this.position;
    const knownEnd = this.ends?.get(start);
    if (knownEnd !== undefined) {
      this.position = knownEnd;
      return;
    }
    if (depth < 1) handOver();
    const isObject = this.bytes[start] === OPEN_BRACE;
    const closer = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
    let more = this.open(isObject ? OPEN_BRACE : OPEN_BRACKET, closer);
    for (; more; more = this.more(closer)) {
      if (isObject) {
        this.expect(QUOTE);
        this.finishString(this.position);
        this.expect(COLON);
      }
      this.skipValue(depth - 1);
    }
    if (this.isLookingAhead && this.position - start >= MIN_REMEMBERED_BYTES)
      (this.ends ??= new Map()).set(start, this.position);
  }

  #skipWord(word: number, offset: number): void {
    if (this.view.getInt32(this.position + offset, true) !== word) handOver();
    this.position += offset + 4;
  }

  protected endOfDigits(start: number): number {
    let at = start;
    let flags;
    while ((flags = nonDigits(this.view.getInt32(at, true))) === 0) at += 4;
    at += firstFlag(flags);
    return at > start ? at : handOver();
  }
}
