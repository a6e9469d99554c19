import { copyOut } from "../copy-out.js";

const SLOT_BITS = 10;
const SLOTS = 1 << SLOT_BITS;

/** Shorter strings are made more quickly than they are found. */
export const MIN_CACHED_LENGTH = 13;

/**
 * The long strings of one document. APIs repeat their URLs, and to compare bytes with an earlier
 * string's costs less than to copy them out again.
 */
export class StringCache {
  readonly #strings = new Array<string>(SLOTS).fill("");
  readonly #starts = new Int32Array(SLOTS);
  readonly #filled = new Int32Array(SLOTS);
  #filledCount = 0;

  /** The ASCII string at these bytes, which is at `start - drift` in `text`. */
  get(text: string, drift: number, view: DataView, start: number, length: number): string {
    // URLs differ most at their ends.
    const end = start + length;
    const tail = view.getInt32(end - 4, true) + Math.imul(view.getInt32(end - 8, true), 31);
    const slot = Math.imul((tail + length) | 0, 0x9e3779b1) >>> (32 - SLOT_BITS);

    const known = this.#strings[slot] as string;
    if (known.length === length && areEqual(view, start, this.#starts[slot] as number, length))
      return known;
    if (known.length === 0) this.#filled[this.#filledCount++] = slot;
    this.#starts[slot] = start;
    return (this.#strings[slot] = copyOut(text, start - drift, end - drift));
  }

  clear(): void {
    while (this.#filledCount > 0) this.#strings[this.#filled[--this.#filledCount] as number] = "";
  }
}

function areEqual(view: DataView, left: number, right: number, length: number): boolean {
  for (let offset = length - 4; offset > 0; offset -= 4) {
    if (view.getInt32(left + offset, true) !== view.getInt32(right + offset, true)) return false;
  }
  return view.getInt32(left, true) === view.getInt32(right, true);
}
