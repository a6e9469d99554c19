import { CHARACTERS, isWhiteSpace } from "../characters.js";
import type { Position } from "../reference/fault.js";

const { LINE_FEED, RETURN, LAST_ASCII } = CHARACTERS;

/** A step that pauses, by yielding, whenever it needs bytes that have not come yet. */
export type Waiting<T = void> = Generator<undefined, T, void>;

/** No byte, or no offset. */
export const NONE = -1;

/** How many bytes on each side of a fault are enough for its excerpt. */
export const CONTEXT = 100;

const MAX_SHORT_LENGTH = 12;
const MIN_CAPACITY = 256 * 1024;

const lenient = new TextDecoder("utf-8", { ignoreBOM: true });

/** The part of a stream's UTF-8 that is still needed. Offsets shift at each `append`. */
export class Window {
  bytes = new Uint8Array(0);
  view = new DataView(this.bytes.buffer);
  /** The next byte to read. */
  at = 0;
  end = 0;
  /** The start of the value being read, if it must be kept. */
  mark = NONE;
  /** Nothing more will be appended. */
  isComplete = false;

  #counted = 0;
  #line = 1;
  #column = 1;

  append(chunk: Uint8Array): void {
    const needed = this.mark === NONE ? this.at : this.mark;
    this.locate(needed);
    const dropped = Math.max(0, needed - CONTEXT);
    const kept = this.bytes.subarray(dropped, this.end);
    const size = kept.length + chunk.length;
    const capacity = this.bytes.length;
    // It shrinks too, so that one huge item leaves no huge buffer behind.
    if (size > capacity || capacity > Math.max(size * 8, MIN_CAPACITY)) {
      this.bytes = new Uint8Array(size * 2);
      this.view = new DataView(this.bytes.buffer);
      this.bytes.set(kept);
    } else if (dropped > 0) {
      this.bytes.copyWithin(0, dropped, this.end);
    }
    this.bytes.set(chunk, kept.length);
    this.end = size;
    this.at -= dropped;
    this.#counted -= dropped;
    if (this.mark !== NONE) this.mark -= dropped;
  }

  /** Waits for this many unread bytes. False if the stream ends first. */
  *has(count = 1): Waiting<boolean> {
    while (this.end - this.at < count) {
      if (this.isComplete) return false;
      yield;
    }
    return true;
  }

  /** Passes white space, and gives the byte after it; `NONE` at the end of the stream. */
  *peek(): Waiting<number> {
    let byte;
    while ((byte = this.peekNow()) === undefined) if (!(yield* this.has())) return NONE;
    return byte;
  }

  /** `peek` for bytes that have come. Hot paths try it first, which spares them a generator. */
  peekNow(): number | undefined {
    const { bytes, end } = this;
    let { at } = this;
    while (at < end && isWhiteSpace(bytes[at] as number)) at++;
    this.at = at;
    return at < end ? bytes[at] : undefined;
  }

  /** Bad bytes become U+FFFD, so this is for messages and for what is known to be good. */
  text(start: number, end: number): string {
    const from = Math.max(0, start);
    const to = Math.min(end, this.end);
    // For a number or an escape, a call of the decoder costs more than this loop.
    let text = "";
    let at = from;
    for (; at < to && to - from <= MAX_SHORT_LENGTH; at++) {
      const byte = this.bytes[at] as number;
      if (byte > LAST_ASCII) break;
      text += String.fromCharCode(byte);
    }
    return at === to ? text : lenient.decode(this.bytes.subarray(from, to));
  }

  /** Counts on from the offset that it was last asked for, so offsets must not go back. */
  locate(offset: number): Position {
    const { bytes, view } = this;
    let line = this.#line;
    let column = this.#column;
    for (let at = this.#counted; at < offset; at++) {
      for (; at + 4 < offset && isPrintableAscii(view.getInt32(at, true)); at += 4) column += 4;
      const byte = bytes[at] as number;
      if (byte === LINE_FEED || byte === RETURN) {
        if (byte === RETURN || bytes[at - 1] !== RETURN) line++;
        column = 1;
      } else if (byte <= LAST_ASCII) column++;
      else if (byte >= 0xc0) column += byte >= 0xf0 ? 2 : 1;
    }
    [this.#counted, this.#line, this.#column] = [offset, line, column];
    return { line, column };
  }
}

/** Whether all four bytes are from 0x20 to 0x7f. A lower one borrows, which sets its top bit. */
export function isPrintableAscii(word: number): boolean {
  return ((word | (word - 0x20202020)) & 0x80808080) === 0;
}
