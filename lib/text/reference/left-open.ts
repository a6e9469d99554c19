import { CHARACTERS, isWhiteSpace } from "../characters.js";

const { OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET } = CHARACTERS;

/** Most texts that are cut off show it at a glance, and then nothing need be built from them. */
export function isLeftOpen(text: string | Uint8Array): boolean {
  let [start, end] = [0, text.length - 1];
  while (start < end && isWhiteSpace(codeAt(text, start))) start++;
  while (start < end && isWhiteSpace(codeAt(text, end))) end--;
  const [first, last] = [codeAt(text, start), codeAt(text, end)];
  return first === OPEN_BRACE
    ? last !== CLOSE_BRACE
    : first === OPEN_BRACKET && last !== CLOSE_BRACKET;
}

function codeAt(text: string | Uint8Array, index: number): number {
  return typeof text === "string" ? text.charCodeAt(index) : (text[index] ?? 0);
}
