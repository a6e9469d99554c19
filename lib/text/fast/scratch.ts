import { encodeUtf8Into } from "../utf8.js";
import { asBuffer } from "./node.js";

const MIN_BYTES = 16 * 1024;

// A new buffer costs as much in page faults as a quarter of reading it does, so most are kept.
const MAX_KEPT_BYTES = 6 * 1024 * 1024;

/** Room after the end, so that the last word of a read or a write may reach past it. */
const SLACK = 32;

/** Working memory, seen as bytes and as words. */
export class Scratch {
  bytes = new Uint8Array(MIN_BYTES);
  view = new DataView(this.bytes.buffer);
  buffer = asBuffer(this.bytes);
  capacity = MIN_BYTES - SLACK;
  position = 0;

  constructor(capacity = 0) {
    if (capacity > this.capacity) this.grow(capacity);
  }

  /** Puts a text at `start` as UTF-8, and returns how many bytes that took. There must be room. */
  encode(text: string, start: number): number {
    return (
      this.buffer?.utf8Write(text, start) ??
      encodeUtf8Into(text, this.bytes.subarray(start)).written
    );
  }

  /** Makes room for at least `size` bytes, and keeps those before `position`. */
  grow(size: number): void {
    const kept = this.bytes.subarray(0, this.position);
    const doubled = this.bytes.length * 2;
    const generous = size + SLACK > MAX_KEPT_BYTES ? doubled : Math.min(doubled, MAX_KEPT_BYTES);
    this.bytes = new Uint8Array(Math.max(size + SLACK, generous));
    this.view = new DataView(this.bytes.buffer);
    this.buffer = asBuffer(this.bytes);
    this.capacity = this.bytes.length - SLACK;
    this.bytes.set(kept);
  }
}

/** Keeps one scratch between calls. A conversion that calls the mapper meanwhile gets its own. */
export class Spare<T extends Scratch> {
  #idle: T | undefined;

  constructor(private readonly create: () => T) {}

  borrow(): T {
    const scratch = this.#idle ?? this.create();
    this.#idle = undefined;
    return scratch;
  }

  /** Drops it if a huge document made it huge. */
  giveBack(scratch: T): void {
    scratch.position = 0;
    if (scratch.bytes.length <= MAX_KEPT_BYTES) this.#idle = scratch;
  }
}
