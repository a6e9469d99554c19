import { encodeUtf8 } from "../utf8.js";

export const UNKNOWN_KEY = -1;

/** The keys of one class, laid out for comparing with a text four bytes at a time. */
export class KeyTable {
  /** For each key: the length of `"key":`, then those bytes as words. */
  readonly #words: Int32Array;
  readonly #offsets: Int32Array;
  /** For each key, and at 0 for the start of the object: the key that followed it last time. */
  readonly successors: Int32Array;
  readonly #slots: Int32Array;
  readonly #indices: ReadonlyMap<string, number>;

  constructor(keys: readonly string[]) {
    const words: number[] = [];
    this.#offsets = new Int32Array(keys.length);
    this.successors = Int32Array.from(
      { length: keys.length + 1 },
      (_, index) => index % keys.length,
    );
    this.#slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(keys.length + 1))).fill(UNKNOWN_KEY);
    this.#indices = new Map(keys.map((key, index) => [key, index]));

    for (const [index, key] of keys.entries()) {
      const view = new DataView(encodeUtf8(`"${key}":`).buffer);
      const length = view.byteLength;
      this.#offsets[index] = words.length;
      words.push(length);
      // The last word overlaps the one before it, so that none needs a mask.
      for (let at = 0; at < length; at += 4)
        words.push(view.getInt32(Math.min(at, length - 4), true));

      let slot = this.#slotOf(view, 0, length);
      while (this.#slots[slot] !== UNKNOWN_KEY) slot = (slot + 1) & (this.#slots.length - 1);
      this.#slots[slot] = index;
    }
    this.#words = Int32Array.from(words);
  }

  /** The length of `"key":` if exactly that stands at `start`, or else 0. */
  match(index: number, view: DataView, start: number): number {
    const words = this.#words;
    let word = this.#offsets[index] as number;
    const length = words[word++] as number;
    const last = start + length - 4;
    for (let at = start; at < last; at += 4) {
      if (view.getInt32(at, true) !== words[word++]) return 0;
    }
    return view.getInt32(last, true) === words[word] ? length : 0;
  }

  /** Which key the `length` bytes at `start` are, given that they have the form `"key":`. */
  findBytes(view: DataView, start: number, length: number): number {
    const slots = this.#slots;
    for (let slot = this.#slotOf(view, start, length); ; slot = (slot + 1) & (slots.length - 1)) {
      const index = slots[slot] as number;
      if (index === UNKNOWN_KEY || this.match(index, view, start) > 0) return index;
    }
  }

  findText(key: string): number {
    return this.#indices.get(key) ?? UNKNOWN_KEY;
  }

  #slotOf(view: DataView, start: number, length: number): number {
    const mixed =
      view.getInt32(start, true) + view.getInt32(start + Math.max(length - 6, 0), true) + length;
    return (Math.imul(mixed | 0, 0x9e3779b1) >>> 16) & (this.#slots.length - 1);
  }
}
