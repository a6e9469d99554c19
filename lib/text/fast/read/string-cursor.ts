import { CHARACTERS } from "../../characters.js";
import { decodeUtf8 } from "../../utf8.js";
import { handOver } from "../hand-over.js";
import {
  addThreeByteRun,
  addUnits,
  codePointOf,
  MAX_UNITS,
  takeUnits,
  units,
  utf8Length,
} from "./unicode.js";
import { MAX_SPELLED_LENGTH, stringMakers } from "./ascii-strings.js";
import { encodeInto } from "./encode.js";
import { escapedUnit, escapeLength } from "./escapes.js";
import { Scanner } from "./scanner.js";
import { StringCache } from "./string-cache.js";

const { SPACE, QUOTE, BACKSLASH, LAST_ASCII } = CHARACTERS;

/** Shorter values are made more quickly than they are found. Keys repeat more, and cost more. */
const MIN_CACHED_VALUE = 13;
const MIN_CACHED_KEY = 3;

/** Holds a text as UTF-8, and makes strings of its parts. None of them refers to the whole. */
export class StringCursor extends Scanner {
  /** How much of the text the built-in parser would have read more quickly. */
  slowBytes = 0;
  readonly #strings = new StringCache();
  #wasString = false;
  /** Both routes make long strings about as quickly, so white space or a wide text tips the scale. */
  #longStringsAreSlow = false;

  /** Returns the length in bytes. */
  load(text: string | Uint8Array): number {
    this.#wasString = typeof text === "string";
    const length = typeof text === "string" ? encodeInto(this, text) : this.#copy(text);
    this.view.setFloat64(length, 0);
    this.position = 0;
    this.slowBytes = length - text.length;
    this.#longStringsAreSlow = length > text.length || (this.bytes[1] as number) <= SPACE;
    this.isLookingAhead = false;
    return length;
  }

  unload(): void {
    this.#strings.clear();
    this.ends = undefined;
  }

  string(): string {
    return this.#string(MIN_CACHED_VALUE);
  }

  protected repeatedString(): string {
    return this.#string(MIN_CACHED_KEY);
  }

  protected ascii(start: number, end: number): string {
    const make = end - start <= MAX_SPELLED_LENGTH && stringMakers[end - start];
    if (make) return make(this.bytes, start);
    if (this.#longStringsAreSlow) this.slowBytes += end - start;
    return this.buffer?.latin1Slice(start, end) ?? decodeUtf8(this.bytes.subarray(start, end));
  }

  #string(minCached: number): string {
    if (this.peek() !== QUOTE) handOver();
    const start = this.position + 1;
    const end = this.endOfPlainRun(start);
    if (this.bytes[end] !== QUOTE) return this.#unusualString(start);
    this.position = end + 1;
    if (end - start < minCached) return this.ascii(start, end);

    const strings = this.#strings;
    const slot = strings.slotOf(this.view, start, end - start);
    return (
      strings.get(slot, this.view, start, end - start) ??
      strings.set(slot, start, this.ascii(start, end))
    );
  }

  /** One with escapes or wide characters. */
  #unusualString(start: number): string {
    const { bytes, view } = this;
    let text = "";
    let count = 0;
    let isWide = false;
    let at = start;
    for (let byte; (byte = bytes[at] as number) !== QUOTE;) {
      if (byte > LAST_ASCII) {
        isWide = true;
        const runLength = addThreeByteRun(view, at, count) - count;
        if (runLength > 0) {
          count += runLength;
          at += 3 * runLength;
        } else {
          const point = codePointOf(view.getInt32(at, true));
          // The encoder puts this in place of half a surrogate pair.
          if (point === 0xfffd && this.#wasString) handOver();
          count = addUnits(point, count);
          at += utf8Length(point);
        }
      } else if (byte === BACKSLASH) {
        units[count++] = escapedUnit(bytes, at);
        at += escapeLength(bytes, at);
      } else {
        units[count++] = byte >= SPACE ? byte : handOver();
        at++;
      }
      if (count >= MAX_UNITS) {
        text += takeUnits(count);
        count = 0;
      }
    }
    this.position = at + 1;
    // From bytes, the built-in route must decode wide characters too, and is no quicker at it.
    if (this.#wasString || !isWide) this.slowBytes += at - start;
    return text + takeUnits(count);
  }

  #copy(utf8: Uint8Array): number {
    if (utf8.length > this.capacity) this.grow(utf8.length);
    this.bytes.set(utf8);
    return utf8.length;
  }
}
