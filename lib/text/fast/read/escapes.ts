import { handOver } from "../hand-over.js";

const SMALL_U = 0x75;

/** The unit that each letter after a backslash stands for; 0 where JSON has no such escape. */
const SHORT_ESCAPES = new Uint8Array(256);
for (const [index, letter] of Array.from('"\\/bfnrt').entries())
  SHORT_ESCAPES[letter.charCodeAt(0)] = '"\\/\b\f\n\r\t'.charCodeAt(index);

/** The UTF-16 unit of the escape whose backslash is at `at`. */
export function escapedUnit(bytes: Uint8Array, at: number): number {
  const letter = bytes[at + 1] as number;
  if (letter !== SMALL_U) return SHORT_ESCAPES[letter] || handOver();
  let unit = 0;
  for (let offset = 2; offset < 6; offset++)
    unit = (unit << 4) | hexValue(bytes[at + offset] as number);
  return unit;
}

export function escapeLength(bytes: Uint8Array, at: number): number {
  return bytes[at + 1] === SMALL_U ? 6 : 2;
}

function hexValue(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const small = byte | 0x20;
  return small >= 0x61 && small <= 0x66 ? small - 0x61 + 10 : handOver();
}
