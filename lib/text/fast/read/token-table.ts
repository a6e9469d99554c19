import { spell } from "../../../compiler/scalars.js";
import { encodeUtf8 } from "../../utf8.js";

export const UNKNOWN = -1;

/** What encoding puts in place of half a surrogate pair, so its bytes may stand for either. */
export const REPLACEMENT = "\ufffd";

/** The keys of a class or the values of an enum, for finding in a text without making a string. */
export class TokenTable {
  /** For each token: its length in bytes, then those bytes as words. */
  readonly #words: Int32Array;
  readonly #offsets: Int32Array;
  /** For each token, and at 0 for none: the one that followed it last time. */
  readonly successors: Int32Array;
  readonly #slots: Int32Array;
  readonly #indices: ReadonlyMap<unknown, number>;

  /** @param suffix What follows each: a colon for keys. */
  constructor(texts: readonly unknown[], suffix: ":" | "") {
    // A token that is never found by its bytes has this entry, since no byte is 0xff.
    const words = [4, -1];
    this.#offsets = new Int32Array(texts.length + 1);
    this.successors = Int32Array.from({ length: texts.length + 1 }, (_, index) => index);
    this.#slots = new Int32Array(4 * 2 ** Math.ceil(Math.log2(texts.length + 1))).fill(UNKNOWN);
    this.#indices = new Map(texts.map((text, index) => [text, index]));

    for (const [index, text] of texts.entries()) {
      const token = spell(text) + suffix;
      if (token.includes(REPLACEMENT)) continue;
      const view = new DataView(encodeUtf8(`${token}\0\0\0\0`).buffer);
      const length = view.byteLength - 4;
      this.#offsets[index] = words.length;
      words.push(length);
      for (let at = 0; at < length; at += 4) words.push(view.getInt32(at, true));

      let slot = this.#slotOf(view, 0, length);
      while (this.#slots[slot] !== UNKNOWN) slot = (slot + 1) & (this.#slots.length - 1);
      this.#slots[slot] = index;
    }
    this.#words = Int32Array.from(words);
  }

  /** The length of the token if exactly that stands at `start`, or else 0. */
  match(index: number, view: DataView, start: number): number {
    const words = this.#words;
    let word = this.#offsets[index] as number;
    const length = words[word++] as number;
    let at = start;
    let left = length;
    for (; left > 4; left -= 4, at += 4) {
      if (view.getInt32(at, true) !== words[word++]) return 0;
    }
    const difference = view.getInt32(at, true) ^ (words[word] as number);
    return difference << (32 - 8 * left) === 0 ? length : 0;
  }

  /** Which token the `length` bytes at `start` are, given that they have the form of one. */
  findBytes(view: DataView, start: number, length: number): number {
    const slots = this.#slots;
    for (let slot = this.#slotOf(view, start, length); ; slot = (slot + 1) & (slots.length - 1)) {
      const index = slots[slot] as number;
      if (index === UNKNOWN || this.match(index, view, start) === length) return index;
    }
  }

  findText(text: string): number {
    return this.#indices.get(text) ?? UNKNOWN;
  }

  #slotOf(view: DataView, start: number, length: number): number {
    const head = view.getInt32(start, true);
    const mixed =
      length < 6
        ? head << (32 - 8 * Math.min(length, 4))
        : head + view.getInt32(start + length - 5, true);
    return Math.imul((mixed + length) | 0, 0x9e3779b1) >>> (Math.clz32(this.#slots.length) + 1);
  }
}
