import { CHARACTERS } from "../characters.js";
import type { Window } from "./window.js";

const { QUOTE, BACKSLASH, LINE_FEED, SPACE, LAST_ASCII } = CHARACTERS;
const { OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET } = CHARACTERS;

/**
 * Finds the end of an object, an array or a string by its brackets and quotes alone. It stops early
 * where the value is sure to be refused, and leaves it to a parser to say why.
 */
export class Nesting {
  #depth = 0;
  /** 1 inside a string, else 0. */
  #quotes = 0;
  /** A string has run into a line break. */
  #isBroken = false;

  constructor(private readonly maxDepth: number) {}

  /** False if the bytes run out first. After a last backslash, `window.at` is one past them. */
  reachEnd(window: Window): boolean {
    const { bytes, view, end } = window;
    let { at } = window;
    let depth = this.#depth;
    let quotes = this.#quotes;
    let isOver = false;
    while (at < end && !isOver) {
      if (this.#isBroken) {
        // Unless it sees more than white space after the break, the parser takes it for a cut.
        const byte = bytes[at++] as number;
        isOver = byte > SPACE && byte <= LAST_ASCII;
        continue;
      }
      // Quotes are many and irregular, so inside brackets they are only counted, a word at a time.
      if (depth > 0) {
        let marks = 0;
        for (; at + 4 < end; at += 4) {
          const word = view.getInt32(at, true);
          const stops = stopsIn(word);
          const first = stops & -stops;
          marks ^= quotesIn(word) & (first - 1);
          if (stops !== 0) {
            at += (31 - Math.clz32(first)) >> 3;
            break;
          }
        }
        // The product sums the four bytes in its top one.
        quotes ^= (Math.imul(marks >>> 7, 0x01010101) >>> 24) & 1;
      }
      const byte = bytes[at++];
      if (byte === QUOTE) quotes ^= 1;
      if (quotes === 0) {
        if (byte === OPEN_BRACE || byte === OPEN_BRACKET) depth++;
        else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) depth--;
        isOver = depth === 0 || depth > this.maxDepth;
      } else if (byte === BACKSLASH) at++;
      else this.#isBroken = byte === LINE_FEED;
    }
    window.at = at;
    this.#depth = depth;
    this.#quotes = quotes;
    return isOver;
  }
}

/** Sets the top bit of each byte that is a quote. */
function quotesIn(word: number): number {
  const difference = word ^ 0x22222222;
  return ~(((difference & 0x7f7f7f7f) + 0x7f7f7f7f) | difference) & 0x80808080;
}

/** Sets the top bit of each byte that is one of `[\]{|}` or a control character. */
function stopsIn(word: number): number {
  const low = word & 0x7f7f7f7f;
  const folded = low | 0x20202020;
  const brackets = (folded + 0x05050505) & ~(folded + 0x02020202);
  return (brackets | ~(low + 0x60606060)) & ~word & 0x80808080;
}
