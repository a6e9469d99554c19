import type { Limits } from "../../walker/limits.js";
import { CHARACTERS } from "../characters.js";
import type { Waiting, Window } from "./window.js";

const { QUOTE, BACKSLASH, LINE_FEED } = CHARACTERS;
const { OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET } = CHARACTERS;

/** The text of one item, not checked yet. It starts at the window's mark. */
export type Item = string | Uint8Array;

/** Yields each item, and `undefined` whenever it needs more bytes. */
export type Splitting = Generator<Item | undefined, void, void>;

interface Nesting {
  depth: number;
  /** 1 inside a string, else 0. */
  quotes: number;
}

// Only a quote's role is odd.
const [DELIMITS, OPENS, CLOSES, ESCAPES, BREAKS] = [1, 2, 4, 6, 8];

const ROLES = new Uint8Array(256);
ROLES[QUOTE] = DELIMITS;
ROLES[OPEN_BRACE] = ROLES[OPEN_BRACKET] = OPENS;
ROLES[CLOSE_BRACE] = ROLES[CLOSE_BRACKET] = CLOSES;
ROLES[BACKSLASH] = ESCAPES;
ROLES[LINE_FEED] = BREAKS;

/**
 * Finds the end of an object, an array or a string by its brackets and quotes alone. It stops early
 * where the item is sure to be refused, and leaves it to the parser to say why.
 */
export function* takeEnclosed(window: Window, { maxBytes, maxDepth }: Limits): Waiting<Item> {
  const nesting: Nesting = { depth: 0, quotes: 0 };
  window.mark = window.at;
  while (!reachEnd(window, nesting, maxDepth) && window.at - window.mark <= maxBytes) {
    if (!(yield* window.has())) break;
  }
  window.at = Math.min(window.at, window.end);
  return markedItem(window);
}

/** All from the mark to the reading point, good until the window next takes bytes. */
export function markedItem(window: Window): Item {
  const bytes = window.bytes.subarray(window.mark, window.at);
  // The parser would take bytes with a zero at their start for UTF-16.
  return bytes[0] === 0 || bytes[1] === 0 ? window.text(window.mark, window.at) : bytes;
}

/** False if the bytes run out first. After a last backslash, `window.at` is one past them. */
function reachEnd(window: Window, nesting: Nesting, maxDepth: number): boolean {
  const { bytes, end } = window;
  let { at } = window;
  let { depth, quotes } = nesting;
  let isOver = false;
  while (at < end) {
    const role = ROLES[bytes[at++] as number] as number;
    // Quotes are many and irregular: to count them costs less than to branch on them.
    quotes ^= role & DELIMITS;
    if (role <= DELIMITS && depth > 0) continue;

    if (quotes === 0) {
      if (role === OPENS) depth++;
      else if (role === CLOSES) depth--;
      isOver = depth === 0 || depth > maxDepth;
    } else if (role === ESCAPES) at++;
    else isOver = role === BREAKS;
    if (isOver) break;
  }
  window.at = at;
  nesting.depth = depth;
  nesting.quotes = quotes;
  return isOver;
}
