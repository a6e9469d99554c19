const SLOT_BITS = 10;
const SLOTS = 1 << SLOT_BITS;

const HASHED_BYTES = 8;

/**
 * Strings of one document, by their bytes. APIs repeat their URLs and their keys, and to compare
 * bytes with an earlier string's costs less than to make the string again.
 */
export class StringCache {
  readonly #strings = new Array<string>(SLOTS).fill("");
  readonly #starts = new Int32Array(SLOTS);
  readonly #filled = new Int32Array(SLOTS);
  #filledCount = 0;

  /** Where the ASCII string at these bytes is, or would be. It has at least three characters. */
  slotOf(view: DataView, start: number, length: number): number {
    // URLs differ most at their ends. The closing quote makes up a short string's last word.
    const end = start + length + 1;
    const before = length < HASHED_BYTES ? start : end - HASHED_BYTES;
    const tail = view.getInt32(end - 4, true) + Math.imul(view.getInt32(before, true), 31);
    return Math.imul((tail + length) | 0, 0x9e3779b1) >>> (32 - SLOT_BITS);
  }

  get(slot: number, view: DataView, start: number, length: number): string | undefined {
    const known = this.#strings[slot] as string;
    if (known.length !== length) return undefined;
    const earlier = this.#starts[slot] as number;
    for (let offset = length - 3; offset > 0; offset -= 4) {
      if (view.getInt32(start + offset, true) !== view.getInt32(earlier + offset, true))
        return undefined;
    }
    return view.getInt32(start, true) === view.getInt32(earlier, true) ? known : undefined;
  }

  set(slot: number, start: number, text: string): string {
    if (this.#strings[slot] === "") this.#filled[this.#filledCount++] = slot;
    this.#starts[slot] = start;
    return (this.#strings[slot] = text);
  }

  clear(): void {
    while (this.#filledCount > 0) this.#strings[this.#filled[--this.#filledCount] as number] = "";
  }
}
