import { quote } from "../../../json/quote.js";
import { CHARACTERS } from "../../characters.js";
import type { Output } from "./output.js";

const { QUOTE, BACKSLASH, SPACE, LAST_ASCII } = CHARACTERS;

const LONGEST_ESCAPE = "\\u0000".length;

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
      else at = copy(ASCII_ESCAPES[code] as string, bytes, at);
      continue;
    }
    if (code < 0x800) {
      view.setUint16(at, 0xc080 | ((code << 2) & 0x1f00) | (code & 0x3f));
      at += 2;
    } else if ((code & 0xf800) !== 0xd800) {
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
        at = copy(escapeOf(code), bytes, at);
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

function escapeOf(code: number): string {
  return quote(String.fromCharCode(code)).slice(1, -1);
}

function copy(ascii: string, bytes: Uint8Array, start: number): number {
  for (let index = 0; index < ascii.length; index++) bytes[start + index] = ascii.charCodeAt(index);
  return start + ascii.length;
}
