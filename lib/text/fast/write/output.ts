import { MAX_BYTES_A_UNIT } from "../../utf8.js";
import { Scratch } from "../scratch.js";

/** A string that belongs between two places of the output. */
export interface Gap {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A growing run of bytes. */
export class Output extends Scratch {
  /** False once a key of a class, or a member of an enum, has been written that is not. */
  isAscii = true;
  /** Set if the output is to become a string: a string that is not plain then leaves a gap. */
  gaps: Gap[] | undefined;

  /** Makes room for `size` bytes, moves past them, and returns where they start. */
  claim(size: number): number {
    const start = this.position;
    if (start + size > this.capacity) this.grow(start + size);
    this.position = start + size;
    return start;
  }

  /** Makes room for `size` more bytes at `index`, by moving what follows. */
  widen(index: number, size: number): void {
    const end = this.claim(size);
    this.bytes.copyWithin(index + size, index, end);
  }

  ascii(text: string): void {
    const start = this.claim(text.length);
    const { bytes } = this;
    for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
  }

  text(text: string): void {
    const start = this.claim(text.length * MAX_BYTES_A_UNIT);
    this.position = start + this.encode(text, start);
  }
}
