import { MAX_BYTES_A_UNIT } from "../../utf8.js";
import { transcode } from "../node.js";
import type { Scratch } from "../scratch.js";
import { MAX_UNITS, unitBuffer, units } from "./unicode.js";

/** V8 knows at once that a string of single bytes has none of these. */
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** For less, the call costs more than it saves. */
const MIN_TRANSCODED_LENGTH = 2048;

/** Puts a text into the scratch as UTF-8, and returns its length in bytes. */
export function encodeInto(scratch: Scratch, text: string): number {
  const isWide = text.length >= MIN_TRANSCODED_LENGTH && BEYOND_LATIN_1.test(text);
  if (!isWide && text.length * MAX_BYTES_A_UNIT <= scratch.capacity) return scratch.encode(text, 0);

  // The encoder is only quick with room for the worst case, so a long text goes in pieces.
  for (let start = 0, end; start < text.length; start = end) {
    end = Math.min(start + MAX_UNITS, text.length);
    if ((text.codePointAt(end - 1) as number) > 0xffff) end++;
    const needed = scratch.position + (end - start) * MAX_BYTES_A_UNIT + (text.length - end);
    if (needed > scratch.capacity) scratch.grow(needed);
    scratch.position += encodePiece(text.slice(start, end), isWide, scratch);
  }
  return scratch.position;
}

function encodePiece(piece: string, isWide: boolean, scratch: Scratch): number {
  if (!isWide || !transcode || !unitBuffer) return scratch.encode(piece, scratch.position);
  const utf16 = new Uint8Array(units.buffer, 0, unitBuffer.ucs2Write(piece, 0));
  const utf8 = transcode(utf16, "utf16le", "utf8");
  scratch.bytes.set(utf8, scratch.position);
  return utf8.length;
}
