import { numberKeepingText } from "../../../json/number.js";
import { type Dictionary, setKey } from "../../../json/value.js";
import { standInsFor } from "../../../walker/mapped-ahead.js";
import { CHARACTERS } from "../../characters.js";
import { MAX_PLAIN_DIGITS } from "../../reference/survey.js";
import { handOver } from "../hand-over.js";
import { takeDecimal } from "./numbers.js";
import { StringCursor } from "./string-cursor.js";
import { type TokenTable, UNKNOWN } from "./token-table.js";
import { UnfinishedArrays } from "./unfinished-arrays.js";

const { SPACE, QUOTE, COLON, MINUS, DOT, ZERO, NINE, SMALL_E, CAPITAL_E } = CHARACTERS;
const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE, SMALL_F, SMALL_N, SMALL_T } =
  CHARACTERS;

/** In place of a key's index: the object has ended. */
export const END = -2;

/** The built-in parser is quick on objects of so many keys, whatever their order. */
const MANY_KEYS = 16;
/** What it costs to find a key in no learnt order, in slow bytes. */
const STRAY_KEY_COST = 16;
const SHORT_LIST_BYTES = 512;

/** What generated readers call to take the next value, of the kind that they expect, from a text. */
export class Cursor extends StringCursor {
  readonly unfinished = new UnfinishedArrays();
  /** Where the last unknown key starts. */
  #keyStart = 0;

  override unload(): void {
    super.unload();
    if (this.unfinished.size > 0) this.unfinished.clear();
  }

  /** Enters an object, and takes its first key. */
  firstKey(keys: TokenTable): number {
    return this.open(OPEN_BRACE, CLOSE_BRACE) ? this.#key(keys, UNKNOWN) : END;
  }

  /** After a value, takes the next key. `previous` is the last known key of this object. */
  nextKey(keys: TokenTable, previous: number): number {
    return this.more(CLOSE_BRACE) ? this.#key(keys, previous) : END;
  }

  /** The text of the key that was just found to be unknown. */
  unknownKey(): string {
    this.position = this.#keyStart;
    return this.anyKey();
  }

  /** Takes a key that is data, and its colon. */
  anyKey(): string {
    const key = this.repeatedString();
    this.expect(COLON);
    return key;
  }

  /** Takes one of these literals and gives its index. For any other value it does not move. */
  choice(literals: TokenTable): number {
    const first = this.peek();
    if (first === OPEN_BRACE || first === OPEN_BRACKET) return UNKNOWN;
    const start = this.position;
    this.skipValue(0);
    const index = literals.findBytes(this.view, start, this.position - start);
    if (index === UNKNOWN) this.position = start;
    return index;
  }

  /** Which of `tags` the object ahead has at the one key of `key`. It does not move. */
  lookAhead(key: TokenTable, tags: TokenTable, depth: number): number {
    if (this.peek() !== OPEN_BRACE) return UNKNOWN;
    const start = this.position;
    let found = this.firstKey(key);
    this.isLookingAhead = true;
    for (; found === UNKNOWN; found = this.nextKey(key, UNKNOWN)) this.skipValue(depth - 1);
    this.isLookingAhead = false;
    const index = found === END ? UNKNOWN : this.choice(tags);
    // A short way is soon gone twice.
    this.slowBytes += Math.max(0, this.position - start - 64) >> 2;
    this.position = start;
    return index;
  }

  /** After a list of scalars that began at `start`. */
  countFlatList(start: number): void {
    this.slowBytes += Math.max(0, this.position - start - SHORT_LIST_BYTES);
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
    if (goesOn || at === start || (bytes[start] === ZERO && at > start + 1)) return this.float();
    this.position = at;
    return value;
  }

  /** As `number`, for where a fraction is likely. */
  float(): number {
    this.peek();
    const value = takeDecimal(this);
    if (!Number.isNaN(value)) return value;
    const start = this.position;
    const parsed = Number(this.#numberText());
    this.slowBytes += this.position - start;
    return Number.isFinite(parsed) ? parsed : handOver();
  }

  /** Any value, as the reference path would parse it. */
  json(depth: number, isExact: boolean): unknown {
    const first = this.peek();
    if (first !== OPEN_BRACE && first !== OPEN_BRACKET) return this.#scalar(first, isExact);
    const { position, slowBytes } = this;
    const value = this.#value(depth, isExact);
    this.slowBytes = slowBytes + this.position - position;
    return value;
  }

  #key(keys: TokenTable, previous: number): number {
    const expected = keys.successors[previous + 1] as number;
    this.peek();
    const end = this.position + keys.match(expected, this.view, this.position);
    if (end === this.position) return this.#unexpectedKey(keys, previous);
    this.position = this.bytes[end] === SPACE ? end + 1 : end;
    return expected;
  }

  #unexpectedKey(keys: TokenTable, previous: number): number {
    const { bytes, position: start } = this;
    if (bytes[start] !== QUOTE) handOver();
    const end = this.endOfPlainRun(start + 1);
    let index;
    if (bytes[end] === QUOTE && bytes[end + 1] === COLON) {
      this.position = end + 2;
      index = keys.findBytes(this.view, start, this.position - start);
    } else {
      index = keys.findText(this.anyKey());
    }
    // An API has an order of its own, which need not be the class's.
    if (index === UNKNOWN) this.#keyStart = start;
    else keys.successors[previous + 1] = index;
    if (index !== UNKNOWN && keys.successors.length > MANY_KEYS) this.slowBytes += STRAY_KEY_COST;
    return index;
  }

  #value(depth: number, isExact: boolean): unknown {
    const first = this.peek();
    if (first !== OPEN_BRACE && first !== OPEN_BRACKET) return this.#scalar(first, isExact);
    if (depth < 1) handOver();
    if (first === OPEN_BRACKET) {
      let items = this.unfinished.size > 0 ? this.#skipMappedItems() : undefined;
      if (items) items.push(this.#value(depth - 1, isExact));
      else if (!this.open(OPEN_BRACKET, CLOSE_BRACKET)) return [];
      // The first push to an empty array would reserve room for 17 items.
      else items = [this.#value(depth - 1, isExact)];
      while (this.more(CLOSE_BRACKET)) items.push(this.#value(depth - 1, isExact));
      return items;
    }
    const object: Dictionary = {};
    for (let more = this.open(OPEN_BRACE, CLOSE_BRACE); more; more = this.more(CLOSE_BRACE)) {
      const key = this.anyKey();
      const value = this.#value(depth - 1, isExact);
      if (key === "__proto__") setKey(object, key, value);
      else object[key] = value;
    }
    return object;
  }

  #skipMappedItems(): unknown[] | undefined {
    const array = this.unfinished.get(this.position);
    if (!array) return undefined;
    this.position = array.resumeAt;
    return standInsFor(array.results);
  }

  #scalar(first: number, isExact: boolean): unknown {
    if (first === QUOTE) return this.string();
    if (first === SMALL_T || first === SMALL_F) return this.boolean();
    if (first === SMALL_N) return this.takeNull() && null;
    if (!isExact) return this.number();
    const start = this.position;
    const end = this.endOfDigits(first === MINUS ? start + 1 : start);
    const next = this.bytes[end];
    const isWhole = next !== DOT && next !== SMALL_E && next !== CAPITAL_E;
    const isPlain = isWhole && first !== MINUS && end - start <= MAX_PLAIN_DIGITS;
    return isPlain ? this.number() : numberKeepingText(this.#numberText());
  }

  #numberText(): string {
    const start = this.position;
    this.skipNumber();
    return this.ascii(start, this.position);
  }
}
