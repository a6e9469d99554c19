import { toBase64 } from "../json/base64.js";
import { isNumberText } from "../json/number.js";
import { quote } from "../json/quote.js";
import { builtInName } from "../json/value.js";
import { hasFourDigitYear } from "../types/calendar.js";
import { type Encoded, encoded, mismatch, refuse } from "./encoded.js";

/** JSON's `null`. */
export const jsonNull: Encoded = encoded("null");

/** `null` for null, and what `encode` gives for any other value. */
export function nullOr<T>(value: T | null, encode: (value: T) => Encoded): Encoded {
  return value === null ? jsonNull : encode(value);
}

/** `true` or `false`. */
export function boolean(value: boolean): Encoded {
  if (typeof value !== "boolean") mismatch("boolean", "true or false", value);
  return encoded(String(value));
}

/** A string. */
export function text(value: string): Encoded {
  if (typeof value !== "string") mismatch("text", "a string", value);
  return encoded(quote(value));
}

/** A number of any size. Digits given as a string, such as `"12.50"`, are written as they are. */
export function number(value: number | bigint | string): Encoded {
  if (typeof value === "string") {
    const expected = 'the digits of a number, such as "12.50"';
    if (!isNumberText(value)) mismatch("number", expected, value, "invalid_format");
  } else if (typeof value === "number") {
    if (!Number.isFinite(value)) mismatch("number", "a finite number", value, "out_of_range");
  } else if (typeof value !== "bigint") {
    mismatch("number", "a number, a bigint or a string of digits", value);
  }
  return encoded(String(value));
}

/** Bytes, as a string in padded standard base64. */
export function base64(bytes: Uint8Array): Encoded {
  if (builtInName(bytes) !== "Uint8Array") mismatch("base64", "a Uint8Array", bytes);
  return text(toBase64(bytes));
}

/** A moment, as RFC 3339 in UTC: `"2024-03-09T12:30:00.000Z"`. */
export function utcTime(date: Date): Encoded {
  if (builtInName(date) !== "Date") mismatch("utcTime", "a Date", date);
  if (Number.isNaN(date.getTime())) refuse("utcTime", "invalid_value", "is an invalid Date");
  if (!hasFourDigitYear(date.getTime())) {
    refuse("utcTime", "out_of_range", "is a date outside the years 0000 to 9999");
  }
  return text(date.toISOString());
}
