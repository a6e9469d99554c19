// Numbers, spelled as `JSON.stringify` spells them, without making a string.
import { CHARACTERS } from "../../characters.js";
import { MAX_EXACT_POWER, POWERS_OF_TEN, productError } from "../floats.js";
import type { Output } from "./output.js";

const { MINUS, DOT, ZERO } = CHARACTERS;

const EIGHT_DIGITS = 1e8;
/** Every float is told apart by this many significant digits. */
const MAX_DIGITS = 17;
/** A number plus this much of it rounds to the next float. */
const JUST_OVER_HALF_A_STEP = 2 ** -53 + 2 ** -105;
/** Far more than the error of the arithmetic below. Any closer call is left to the built-in. */
const DOUBT = 1e-6;

export function writeNumber(output: Output, value: number): void {
  if (value < 0) {
    const at = output.claim(1);
    output.bytes[at] = MINUS;
  }
  const size = Math.abs(value);
  if (size === (size | 0)) return writeSmallInteger(output, size | 0);
  if (Number.isSafeInteger(size)) return writeLargeInteger(output, size);
  if (!writeCents(output, size) && !writeFraction(output, size)) output.ascii(String(size));
}

export function writeSmallInteger(output: Output, value: number): void {
  if (value >= 10_000) {
    const high = (value / 10_000) | 0;
    writeSmallInteger(output, high);
    const at = output.claim(4);
    return output.view.setInt32(at, fourDigits(value - high * 10_000), true);
  }
  const length = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  const at = output.claim(length);
  output.view.setInt32(at, fourDigits(value) >> (32 - 8 * length), true);
}

function writeLargeInteger(output: Output, value: number): void {
  const high = Math.floor(value / EIGHT_DIGITS);
  writeSmallInteger(output, high | 0);
  const at = output.claim(8);
  setEightDigits(output.view, at, (value - high * EIGHT_DIGITS) | 0);
}

/** Prices and their like. No two decimals of so few digits are the same float. */
function writeCents(output: Output, value: number): boolean {
  if (value >= 1e7) return false;
  const cents = (value * 100 + 0.5) | 0;
  if (cents / 100 !== value) return false;
  writeSmallInteger(output, (cents / 100) | 0);
  const at = output.claim(cents % 10 === 0 ? 2 : 3);
  output.view.setInt32(at, ((fourDigits(cents % 100) >> 8) & 0xffff00) | DOT, true);
  return true;
}

/**
 * The fewest digits that read back as `value`, and of those the nearest. It is scaled to 17 digits
 * exactly, and then rounded as coarsely as stays within half the step to the next float.
 */
function writeFraction(output: Output, value: number): boolean {
  if (value < 1e-5 || value >= 1e15) return false;
  let decimals = 2;
  while (decimals < MAX_EXACT_POWER && value * (POWERS_OF_TEN[decimals] as number) < 1e16)
    decimals++;
  const scale = POWERS_OF_TEN[decimals] as number;
  let high = Math.floor((value * scale) / EIGHT_DIGITS) | 0;
  const exact = value * scale - high * EIGHT_DIGITS + productError(value, scale);
  const reach = ((value + value * JUST_OVER_HALF_A_STEP - value) / 2) * scale;

  let low;
  for (let unit = 100; ; unit = (unit / 10) | 0) {
    low = (Math.floor(exact / unit + 0.5) | 0) * unit;
    const distance = Math.abs(low - exact);
    if (Math.abs(distance - reach) < DOUBT) return false;
    if (distance > reach && unit > 1) continue;
    if (distance > reach || unit / 2 - distance < DOUBT) return false;
    break;
  }
  const carry = low < 0 ? -1 : low >= EIGHT_DIGITS ? 1 : 0;
  high += carry;
  if (high < EIGHT_DIGITS || high >= 10 * EIGHT_DIGITS) return false;
  writeDigits(output, high, low - carry * EIGHT_DIGITS, MAX_DIGITS - decimals);
  return true;
}

/** Nine digits and eight, with the point after `whole` of them, and no zero at the end. */
function writeDigits(output: Output, high: number, low: number, whole: number): void {
  const prefix = whole > 0 ? 1 : 2 - whole;
  const start = output.claim(prefix + MAX_DIGITS);
  const { bytes, view } = output;
  const first = (high / EIGHT_DIGITS) | 0;
  bytes[start + prefix] = ZERO + first;
  setEightDigits(view, start + prefix + 1, high - first * EIGHT_DIGITS);
  setEightDigits(view, start + prefix + 9, low);
  if (whole > 0) for (let at = start; at < start + whole; at++) bytes[at] = bytes[at + 1] as number;
  else for (let at = start; at < start + prefix; at++) bytes[at] = ZERO;
  bytes[start + Math.max(whole, 1)] = DOT;

  let end = output.position;
  while (bytes[end - 1] === ZERO) end--;
  output.position = end;
}

function setEightDigits(view: DataView, at: number, value: number): void {
  const high = (value / 10_000) | 0;
  view.setInt32(at, fourDigits(high), true);
  view.setInt32(at + 4, fourDigits(value - high * 10_000), true);
}

/** The little-endian word that spells a number below 10,000. Both pairs are divided at once. */
function fourDigits(value: number): number {
  const hundreds = (value / 100) | 0;
  const pairs = hundreds | ((value - hundreds * 100) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f000f;
  return tens | ((pairs - tens * 10) << 8) | 0x30303030;
}
