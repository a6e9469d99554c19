import type { Limits } from "../../codec/limits.js";
import { CHARACTERS } from "../characters.js";
import { markedItem, type Splitting } from "./item.js";
import { isPrintableAscii, NONE, type Window } from "./window.js";

const { LINE_FEED, RETURN } = CHARACTERS;
const isPrintable = isPrintableAscii;

/** Yields each line that is not blank. Of one past `maxBytes` it keeps only enough to refuse it. */
export function* splitLines(window: Window, { maxBytes }: Limits): Splitting {
  while ((window.peekNow() ?? (yield* window.peek())) !== NONE) {
    window.mark = window.at;
    while (!reachLineEnd(window) && window.at - window.mark <= maxBytes) {
      if (!(yield* window.has())) break;
    }
    yield markedItem(window);
    window.mark = NONE;
    while (!reachLineEnd(window)) if (!(yield* window.has())) return;
  }
}

function reachLineEnd(window: Window): boolean {
  const { bytes, view, end } = window;
  let { at } = window;
  for (; at < end; at++) {
    while (at + 4 < end && isPrintable(view.getInt32(at, true))) at += 4;
    const byte = bytes[at];
    if (byte === LINE_FEED || byte === RETURN) break;
  }
  window.at = at;
  return at < end;
}
