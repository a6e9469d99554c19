import { CHARACTERS } from "../../characters.js";
import { MAX_BYTES_A_UNIT } from "../../utf8.js";
import { handOver } from "../hand-over.js";
import { Scratch } from "../scratch.js";
import { firstFlag, unusualBytes } from "../words.js";
import type { Output } from "./output.js";
import { isSurrogate, LONGEST_ESCAPE, putEscape } from "./strings.js";

const { SPACE, LAST_ASCII } = CHARACTERS;

/** A batch is full once its strings, with the output between them, span this many bytes. */
export const BATCH_SPAN = 4096;
export const MIN_BATCHED_LENGTH = 16;
const MAX_STRINGS = BATCH_SPAN / MIN_BATCHED_LENGTH;

/** To mend a string that is not plain costs what a batch saves on this many plain bytes. */
const REFILL_COST = 512;
const FIRST_CREDIT = 4 * REFILL_COST;

// Only `flush` uses these, and it runs no code of the user's, so all batches can share them.
const stage = new Scratch(2 * BATCH_SPAN * MAX_BYTES_A_UNIT);
const { bytes: staged, view: stagedView } = stage;
const escaped = new Scratch(BATCH_SPAN * LONGEST_ESCAPE);

/**
 * Fills in the long strings of an output, many at a time. The built-in encoder is far quicker than
 * a loop over characters, but only once the cost of calling it is shared. Each string gets room
 * for its own length, which is right unless it turns out to have escapes or wide characters.
 */
export class StringBatch {
  readonly #texts = new Array<string>(MAX_STRINGS).fill("");
  readonly #starts = new Int32Array(MAX_STRINGS);
  /** The room of each string. It has none if it is to stay a gap. */
  readonly #rooms = new Int32Array(MAX_STRINGS);
  #count = 0;
  #joined = "";
  #credit = FIRST_CREDIT;

  constructor(private readonly output: Output) {}

  /** False for the rest of a document once too many of its strings were not plain. */
  get isWorthwhile(): boolean {
    return this.#credit > 0;
  }

  /** `text` has from `MIN_BATCHED_LENGTH` to `BATCH_SPAN` characters, and its room is at `start`. */
  add(text: string, start: number): void {
    this.#joined += text;
    this.#push(text, start, text.length);
  }

  /** The strings before it may yet move it, so a gap waits its turn too. */
  addGap(text: string, start: number): void {
    this.#push(text, start, 0);
  }

  flush(): void {
    if (this.#count === 0) return;
    stage.encode(this.#joined, 0);
    const { output } = this;
    const endBefore = output.position;
    for (let index = 0, from = 0; index < this.#count; index++) {
      const room = this.#rooms[index] as number;
      const start = (this.#starts[index] as number) + output.position - endBefore;
      if (room > 0 && copyWords(from, output.view, start, room)) from += room;
      else if (room > 0) from += this.#refill(this.#texts[index] as string, from, start);
      else output.gaps?.push({ text: this.#texts[index] as string, start, end: start });
    }
    this.#credit += this.#joined.length;
    this.#clear();
  }

  reset(): void {
    this.#clear();
    this.#credit = FIRST_CREDIT;
  }

  #clear(): void {
    while (this.#count > 0) this.#texts[--this.#count] = "";
    this.#joined = "";
  }

  #push(text: string, start: number, room: number): void {
    const index = this.#count++;
    this.#texts[index] = text;
    this.#starts[index] = start;
    this.#rooms[index] = room;
    const span = start + room - (this.#starts[0] as number);
    if (span >= BATCH_SPAN || this.#count === MAX_STRINGS) this.flush();
  }

  /** Writes a string that is not plain. Returns how many staged bytes it has. */
  #refill(text: string, from: number, start: number): number {
    const { output } = this;
    const { length } = text;
    this.#credit -= REFILL_COST;
    const stagedLength = escapeStaged(text, from);
    if (output.gaps && stagedLength > length) {
      output.bytes.fill(SPACE, start, start + length);
      output.gaps.push({ text, start, end: start + length });
    } else {
      output.widen(start + length, escaped.position - length);
      output.bytes.set(escaped.bytes.subarray(0, escaped.position), start);
    }
    return stagedLength;
  }
}

/** Copies a staged string to `escaped`, as JSON has it. Returns how many staged bytes it has. */
function escapeStaged(text: string, from: number): number {
  const { bytes, view } = escaped;
  let source = from;
  let target = 0;
  for (let index = 0; ;) {
    const plain = copyPlainRun(source, view, target, text.length - index);
    source += plain;
    target += plain;
    if ((index += plain) === text.length) break;
    const lead = staged[source] as number;
    view.setInt32(target, stagedView.getInt32(source, true), true);
    const size = lead <= LAST_ASCII ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // The encoder turns a lone surrogate into U+FFFD, where JSON has an escape for it.
    const isEscaped = size === 1 || (size === 3 && isSurrogate(text.charCodeAt(index)));
    target = isEscaped ? putEscape(text.charCodeAt(index), bytes, target) : target + size;
    source += size;
    index += size === 4 ? 2 : 1;
    // Its last surrogate paired up with the first of the next string.
    if (index > text.length) handOver();
  }
  escaped.position = target;
  return source - from;
}

/** Copies staged bytes for as long as they are plain, and returns how many, up to `limit`. */
function copyPlainRun(from: number, target: DataView, start: number, limit: number): number {
  const source = stagedView;
  for (let offset = 0; offset < limit; offset = (offset + 4) | 0) {
    const word = source.getInt32((from + offset) | 0, true);
    target.setInt32((start + offset) | 0, word, true);
    const flags = unusualBytes(word);
    if (flags !== 0) return Math.min(offset + firstFlag(flags), limit);
  }
  return limit;
}

/** Copies staged bytes, and says whether they were all plain. The last word overlaps. */
function copyWords(from: number, target: DataView, start: number, length: number): boolean {
  const last = length - 4;
  for (let offset = 0; offset < last; offset += 4) {
    const word = stagedView.getInt32(from + offset, true);
    if (unusualBytes(word) !== 0) return false;
    target.setInt32(start + offset, word, true);
  }
  const word = stagedView.getInt32(from + last, true);
  target.setInt32(start + last, word, true);
  return unusualBytes(word) === 0;
}
