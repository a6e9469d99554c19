// From UTF-8 to strings. The built-in decoder is slow to call, and on Node 20 slow on wide text.
import { handOver } from "../hand-over.js";
import { asBuffer } from "../node.js";

/** The wide character whose bytes start this little-endian word. Hands over unless it is valid. */
export function codePointOf(word: number): number {
  const point = threeBytePointOf(word);
  return point >= 0x800 && (point & 0xf800) !== 0xd800 ? point : rareCodePointOf(word);
}

/** Gives 0 for bytes of another form. */
function threeBytePointOf(word: number): number {
  if ((word & 0xc0c0f0) !== 0x8080e0) return 0;
  return ((word & 0x0f) << 12) | ((word >> 2) & 0xfc0) | ((word >> 16) & 0x3f);
}

function rareCodePointOf(word: number): number {
  if ((word & 0xc0e0) === 0x80c0) {
    const point = ((word & 0x1f) << 6) | ((word >> 8) & 0x3f);
    return point >= 0x80 ? point : handOver();
  }
  if ((word & 0xc0c0c0f8) !== (0x808080f0 | 0)) handOver();
  const point =
    ((word & 0x07) << 18) | ((word & 0x3f00) << 4) | ((word >> 10) & 0xfc0) | ((word >> 24) & 0x3f);
  return point >= 0x10000 && point <= 0x10ffff ? point : handOver();
}

export function utf8Length(widePoint: number): number {
  return widePoint < 0x800 ? 2 : widePoint < 0x10000 ? 3 : 4;
}

/** How many UTF-16 units are gathered before they become a piece of string. */
export const MAX_UNITS = 16 * 1024;

/** Shared by all, since no code of the user's runs between filling it and `takeUnits`. */
export const units = new Uint16Array(MAX_UNITS + 8);

const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
export const unitBuffer = isLittleEndian ? asBuffer(units) : undefined;

/** Adds a code point at `count`, and returns the new count. */
export function addUnits(point: number, count: number): number {
  if (point < 0x10000) {
    units[count] = point;
    return count + 1;
  }
  units[count] = 0xd7c0 + (point >> 10);
  units[count + 1] = 0xdc00 | (point & 0x3ff);
  return count + 2;
}

/**
 * Adds the characters from `start` on, for as long as they have three bytes and are below the
 * surrogates, as in most scripts of Asia. Returns the new count.
 */
export function addThreeByteRun(view: DataView, start: number, count: number): number {
  const target = units;
  for (let at = start; count < MAX_UNITS; at = (at + 3) | 0) {
    const point = threeBytePointOf(view.getInt32(at, true));
    if (point < 0x800 || point >= 0xd800) break;
    target[count++] = point;
  }
  return count;
}

export function takeUnits(count: number): string {
  return (
    unitBuffer?.ucs2Slice(0, 2 * count) ??
    String.fromCharCode.apply(null, units.subarray(0, count) as unknown as number[])
  );
}
