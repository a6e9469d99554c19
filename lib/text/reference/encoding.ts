import { decodeUtf8 } from "../utf8.js";
import { TextFault } from "./fault.js";
import { badBytes, CUT_IN_CHARACTER, badEncoding } from "./problems.js";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** How many leading bytes `detectEncoding` needs to be sure. */
export const SIGNATURE_LENGTH = 4;

const GZIP = badEncoding("gzip", "the bytes are compressed with gzip; decompress them first");
const UTF_32 = badEncoding("utf-32", "the bytes look like UTF-32; save the text as UTF-8");

const BYTE_ORDER_MARK = "\ufeff";

// From 256 MiB on, Node's decoder calls even good UTF-16 invalid.
const MAX_PIECE = 255 * 1024 * 1024;

/**
 * Goes by the byte-order mark. Without one, by where the zero bytes are: JSON starts with an
 * ASCII character.
 */
export function detectEncoding(bytes: Uint8Array): { encoding: Encoding; markLength: number } {
  const { 0: first, 1: second, 2: third, 3: fourth } = bytes;
  const isLittleMark = first === 0xff && second === 0xfe;
  if (first === 0x1f && second === 0x8b) {
    throw new TextFault(GZIP);
  }
  if (
    (first === 0 && second === 0) ||
    ((isLittleMark || second === 0) && third === 0 && fourth === 0)
  ) {
    throw new TextFault(UTF_32);
  }
  if (first === 0xef && second === 0xbb && third === 0xbf)
    return { encoding: "utf-8", markLength: 3 };
  if (isLittleMark) return { encoding: "utf-16le", markLength: 2 };
  if (first === 0xfe && second === 0xff) return { encoding: "utf-16be", markLength: 2 };
  if (second === 0) return { encoding: "utf-16le", markLength: 0 };
  return { encoding: first === 0 && second !== undefined ? "utf-16be" : "utf-8", markLength: 0 };
}

/** The text with no byte-order mark. Bytes are left as they are only if they are meant as UTF-8. */
export function unmarked(input: string | Uint8Array): string | Uint8Array {
  if (typeof input === "string") return input.startsWith(BYTE_ORDER_MARK) ? input.slice(1) : input;
  const { encoding, markLength } = detectEncoding(input);
  const bytes = markLength > 0 ? input.subarray(markLength) : input;
  return encoding === "utf-8" ? bytes : decodeAs(bytes, encoding);
}

export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  try {
    if (encoding === "utf-8") return decodeUtf8(bytes);
    return decodeInPieces(bytes, strictDecoder(encoding));
  } catch (thrown) {
    // Anything else is no fault of the bytes, such as a text longer than a string can be.
    if ((thrown as Error).name !== "TypeError") throw thrown;
    throw locateBadBytes(bytes, encoding);
  }
}

function strictDecoder(encoding: Encoding): TextDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

function decodeInPieces(bytes: Uint8Array, decoder: TextDecoder): string {
  let [text, start] = ["", 0];
  for (; bytes.length - start > MAX_PIECE; start += MAX_PIECE)
    text += decoder.decode(bytes.subarray(start, start + MAX_PIECE), { stream: true });
  return text + decoder.decode(bytes.subarray(start));
}

/** A lenient decoder marks bad bytes with U+FFFD, but the text may hold real ones before them. */
function locateBadBytes(bytes: Uint8Array, encoding: Encoding): TextFault {
  const text = decodeInPieces(bytes, new TextDecoder(encoding, { ignoreBOM: true }));
  const realMark = {
    "utf-8": [0xef, 0xbf, 0xbd],
    "utf-16le": [0xfd, 0xff],
    "utf-16be": [0xff, 0xfd],
  }[encoding];
  let [index, offset] = [0, 0];
  for (; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0xfffd && realMark.some((byte, at) => bytes[offset + at] !== byte)) break;
    offset += encoding === "utf-8" ? utf8Length(unit) : 2;
  }
  if (isCutOff(bytes.subarray(offset), encoding))
    return new TextFault(CUT_IN_CHARACTER, text, index);
  return new TextFault(badBytes(encoding === "utf-8" ? "UTF-8" : "UTF-16"), text, index);
}

function utf8Length(unit: number): number {
  const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
  return unit < 0x80 ? 1 : unit < 0x800 || isSurrogate ? 2 : 3;
}

function isCutOff(rest: Uint8Array, encoding: Encoding): boolean {
  try {
    return (
      rest.length < SIGNATURE_LENGTH &&
      strictDecoder(encoding).decode(rest, { stream: true }) === ""
    );
  } catch {
    return false;
  }
}
