import { describeKind } from "../../errors/describe.js";
import { builtInName } from "../../json/value.js";
import { CHARACTERS } from "../characters.js";
import { detectEncoding, type Encoding, SIGNATURE_LENGTH } from "../reference/encoding.js";
import { TextFault } from "../reference/fault.js";
import { badEncoding, CUT_IN_CHARACTER } from "../reference/problems.js";
import { encodeUtf8 } from "../utf8.js";

const { LAST_ASCII } = CHARACTERS;

/** A huge chunk is taken in pieces of this length, so that it is never copied whole. */
const PIECE_LENGTH = 64 * 1024;
const NO_BYTES = new Uint8Array(0);

type Pieces = Generator<Uint8Array, void>;

/**
 * Turns chunks of text or of bytes, cut anywhere, into UTF-8 without a byte-order mark. What
 * already is UTF-8 passes unchecked, so that a bad byte spoils only the item that holds it.
 */
export class Transcoder {
  #encoding: Encoding | undefined;
  /** Too few bytes to tell the encoding by, or half of a UTF-16 unit. */
  #heldBytes: Uint8Array = NO_BYTES;
  /** The first half of a surrogate pair. */
  #heldText = "";

  *take(chunk: unknown): Pieces {
    const data = typeof chunk === "string" ? chunk : bytesOf(chunk);
    for (let start = 0; start < data.length; start += PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      if (typeof data === "string") yield* this.#fromString(data.slice(start, end));
      else yield* this.#fromBytes(data.subarray(start, end), false);
    }
  }

  *finish(): Pieces {
    yield* this.#fromBytes(NO_BYTES, true);
    if (this.#heldText || this.#heldBytes.length > 0) throw new TextFault(CUT_IN_CHARACTER);
  }

  *#fromString(text: string): Pieces {
    if (this.#heldBytes.length > 0) yield* this.finish();
    const isFirst = !this.#encoding;
    this.#encoding ??= "utf-8";
    yield* this.#encode(isFirst ? text.replace(/^\ufeff/, "") : text);
  }

  *#fromBytes(chunk: Uint8Array, isLast: boolean): Pieces {
    let bytes =
      this.#heldBytes.length > 0 ? Uint8Array.from([...this.#heldBytes, ...chunk]) : chunk;
    if (!this.#encoding) {
      if (!isLast && !showsEncoding(bytes)) return this.#hold(bytes);
      const { encoding, markLength } = detectEncoding(bytes);
      this.#encoding = encoding;
      bytes = bytes.subarray(markLength);
    }
    if (this.#encoding === "utf-8") {
      if (this.#heldText && !isLast) throw halfPair();
      this.#heldBytes = NO_BYTES;
      yield bytes;
      return;
    }
    // A TextDecoder would either hide a lone surrogate or not say where it is.
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const isLittleEndian = this.#encoding === "utf-16le";
    let text = "";
    for (let at = 0; at + 1 < bytes.length; at += 2)
      text += String.fromCharCode(view.getUint16(at, isLittleEndian));
    this.#hold(bytes.subarray(text.length * 2));
    yield* this.#encode(text);
  }

  /** Keeps a copy, as a source may fill the same buffer again. */
  #hold(bytes: Uint8Array): void {
    this.#heldBytes = Uint8Array.from(bytes);
  }

  *#encode(piece: string): Pieces {
    const text = this.#heldText + piece;
    const lone = text.search(/\p{Cs}/u);
    this.#heldText = lone < 0 ? "" : text.slice(lone);
    yield encodeUtf8(lone < 0 ? text : text.slice(0, lone));
    if (!/^[\ud800-\udbff]?$/.test(this.#heldText)) throw halfPair();
  }
}

/** An ASCII second byte settles it early, so that a short first line of a live feed need not wait. */
function showsEncoding({ length, 1: second = 0 }: Uint8Array): boolean {
  return length >= SIGNATURE_LENGTH || (second > 0 && second <= LAST_ASCII);
}

function halfPair(): TextFault {
  return new TextFault(
    badEncoding("bad-bytes", "the text is not valid UTF-16; it has half a surrogate pair"),
  );
}

/** Whether this is text or bytes, from any realm. */
export function isChunk(value: unknown): boolean {
  if (typeof value === "string" || ArrayBuffer.isView(value)) return true;
  return builtInName(value) === "ArrayBuffer";
}

function bytesOf(chunk: unknown): Uint8Array {
  if (!isChunk(chunk))
    throw new TypeError(`Expected chunks of text or bytes, got ${describeKind(chunk)}.`);
  return ArrayBuffer.isView(chunk)
    ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : new Uint8Array(chunk as ArrayBuffer);
}
