import { CHARACTERS } from "../../characters.js";
import type { Output } from "./output.js";
import { copyIfPlain, escaped, escapeStaged, MAX_STAGED_LENGTH, stage } from "./staging.js";

const { SPACE } = CHARACTERS;

/** A batch is full once its strings, with the output between them, span this many bytes. */
export const BATCH_SPAN = MAX_STAGED_LENGTH;
export const MIN_BATCHED_LENGTH = 16;
const MAX_STRINGS = BATCH_SPAN / MIN_BATCHED_LENGTH;

/** To mend a string that is not plain costs what a batch saves on this many plain bytes. */
const REFILL_COST = 512;
const FIRST_CREDIT = 4 * REFILL_COST;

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
    stage(this.#joined);
    const { output } = this;
    const endBefore = output.position;
    for (let index = 0, from = 0; index < this.#count; index++) {
      const room = this.#rooms[index] as number;
      const start = (this.#starts[index] as number) + output.position - endBefore;
      if (room > 0 && copyIfPlain(from, output.view, start, room)) from += room;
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
