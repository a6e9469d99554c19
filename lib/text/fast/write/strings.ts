import { quote } from "../../../json/quote.js";
import { CHARACTERS } from "../../characters.js";
import type { Output } from "./output.js";

const { QUOTE, BACKSLASH, SPACE, LAST_ASCII } = CHARACTERS;

export const LONGEST_ESCAPE = "\\u0000".length;

const ASCII_ESCAPES = Array.from({ length: BACKSLASH + 1 }, (_, code) => escapeOf(code));

/** A string of any characters, and its closing quote. */
export function finishString(output: Output, text: string): void {
  const { length } = text;
  let at = output.claim(length * LONGEST_ESCAPE + 1);
  const { bytes, view } = output;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code <= LAST_ASCII) {
      if (code >= SPACE && code !== QUOTE && code !== BACKSLASH) bytes[at++] = code;
      else at = putEscape(code, bytes, at);
      continue;
    }
    if (code < 0x800) {
      view.setUint16(at, 0xc080 | ((code << 2) & 0x1f00) | (code & 0x3f));
      at += 2;
    } else if (!isSurrogate(code)) {
      view.setInt32(
        at,
        0x8080e0 | (code >> 12) | ((code << 2) & 0x3f00) | ((code & 0x3f) << 16),
        true,
      );
      at += 3;
    } else {
      const point = text.codePointAt(index) as number;
      if (point === code) {
        // UTF-8 has no bytes for half a pair.
        at = putEscape(code, bytes, at);
        continue;
      }
      const bits = ((point << 6) & 0x7000000) | ((point << 4) & 0x3f0000) | ((point << 2) & 0x3f00);
      view.setInt32(at, 0xf0808080 | bits | (point & 0x3f));
      at += 4;
      index++;
    }
  }
  bytes[at] = QUOTE;
  output.position = at + 1;
}

export function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}

/** Puts the escape of a UTF-16 unit at `start`, and returns where it ends. */
export function putEscape(unit: number, bytes: Uint8Array, start: number): number {
  const escape = unit <= BACKSLASH ? (ASCII_ESCAPES[unit] as string) : escapeOf(unit);
  for (let index = 0; index < escape.length; index++)
    bytes[start + index] = escape.charCodeAt(index);
  return start + escape.length;
}

function escapeOf(unit: number): string {
  return quote(String.fromCharCode(unit)).slice(1, -1);
}
