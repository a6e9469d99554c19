import type { Window } from "./window.js";

/** The text of one item, not checked yet. It starts at the window's mark. */
export type Item = string | Uint8Array;

/** Yields each item, and `undefined` whenever it needs more bytes. */
export type Splitting = Generator<Item | undefined, void, void>;

/** All from the mark to the reading point, good until the window next takes bytes. */
export function markedItem(window: Window): Item {
  const { bytes, mark, at } = window;
  const item = new Uint8Array(bytes.buffer, mark, at - mark);
  // The parser would take bytes with a zero at their start for UTF-16.
  return item[0] === 0 || item[1] === 0 ? window.text(mark, at) : item;
}
