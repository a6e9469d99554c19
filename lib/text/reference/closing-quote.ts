import { CHARACTERS } from "../characters.js";

const { BACKSLASH } = CHARACTERS;

/** The index of the quote that ends the string opened at `start`, or the length of the text. */
export function closingQuote(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}
