import { CHARACTERS } from "../../characters.js";
import { MAX_EXACT_POWER, POWERS_OF_TEN, productError } from "../floats.js";
import { nonDigits } from "../words.js";
import type { Scanner } from "./scanner.js";

const { MINUS, DOT, ZERO, SMALL_E, CAPITAL_E } = CHARACTERS;

/** A float holds every integer of 15 digits, so below these there is room for one more, or four. */
const ROOM_FOR_ONE = 1e14;
const ROOM_FOR_FOUR = 1e11;
const MAX_TAIL_DIGITS = 4;

/**
 * Takes a number of up to 19 digits with no exponent, rounded just as `JSON.parse` does it. For any
 * other text it gives NaN and does not move.
 */
export function takeDecimal(scanner: Scanner): number {
  const { bytes, view, position } = scanner;
  const isNegative = bytes[position] === MINUS;
  const start = isNegative ? position + 1 : position;
  let at = start;
  let head = 0;
  let digit;
  for (; (digit = (bytes[at] as number) ^ ZERO) <= 9; at++) {
    if (head >= ROOM_FOR_ONE) return NaN;
    head = head * 10 + digit;
  }
  if (at === start || (bytes[start] === ZERO && at > start + 1)) return NaN;

  let decimals = 0;
  let tail = 0;
  let tailDigits = 0;
  if (bytes[at] === DOT) {
    const fractionStart = ++at;
    for (
      let word;
      head < ROOM_FOR_FOUR && nonDigits((word = view.getInt32(at, true))) === 0;
      at += 4
    )
      head = head * 10_000 + valueOfFourDigits(word);
    for (; (digit = (bytes[at] as number) ^ ZERO) <= 9; at++) {
      if (head < ROOM_FOR_ONE) head = head * 10 + digit;
      else if (++tailDigits > MAX_TAIL_DIGITS) return NaN;
      else tail = tail * 10 + digit;
    }
    decimals = at - fractionStart;
    if (decimals === 0 || decimals > MAX_EXACT_POWER) return NaN;
  }
  if (bytes[at] === SMALL_E || bytes[at] === CAPITAL_E) return NaN;

  const divisor = POWERS_OF_TEN[decimals] as number;
  // Where both operands are exact, the one division rounds correctly.
  const value = tailDigits === 0 ? head / divisor : longQuotient(head, tailDigits, tail, divisor);
  if (!Number.isNaN(value)) scanner.position = at;
  return isNegative ? -value : value;
}

function valueOfFourDigits(word: number): number {
  const digits = word & 0x0f0f0f0f;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

/**
 * The digits of `head` and then of `tail`, divided with twice a float's precision. NaN if that
 * falls so near the middle of two floats that its rounding is in doubt.
 */
function longQuotient(head: number, tailDigits: number, tail: number, divisor: number): number {
  const shift = POWERS_OF_TEN[tailDigits] as number;
  const dividend = head * shift;
  const quotient = dividend / divisor;
  const remainder = dividend - quotient * divisor - productError(quotient, divisor);
  const correction = (remainder + (productError(head, shift) + tail)) / divisor;
  const value = quotient + correction * (1 + 1e-12);
  return value === quotient + correction * (1 - 1e-12) ? value : NaN;
}
