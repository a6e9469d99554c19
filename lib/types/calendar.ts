// Dates are read by position and written by arithmetic: several times quicker than `Date` does it.

export const MILLISECONDS_A_DAY = 86_400_000;

// The calendar repeats every 400 years. Its years start in March here, so a leap day comes last.
const DAYS_A_CYCLE = 146_097;
/** The days from 1 March of the year -400, which keeps all counts positive, to the epoch. */
const EPOCH_DAY = 719_468 + DAYS_A_CYCLE;

const EARLIEST = -62_167_219_200_000;
const TOO_LATE = 253_402_300_800_000;

const ZERO = 0x30;
const DASH = 0x2d;
const PLUS = 0x2b;
const COLON = 0x3a;
const DOT = 0x2e;
const SPACE = 0x20;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;
const LOWER_CASE_BIT = 0x20;

/** In place of two digits. Even a hundred times 99 added to it leaves it negative. */
const NO_DIGITS = -10_000;

// What an HTML datetime-local input sends.
const LOCAL_MINUTE = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d$/;

/** Why a text that has the form of a date is refused. */
export type Fault =
  | "no-zone"
  | "no-time"
  | "no-such-day"
  | "no-such-time"
  | "no-such-offset"
  | "not-utc"
  | "leap-second"
  | "year-out-of-range";

/** Milliseconds since the epoch, or why the text is refused; "" if it has another form altogether. */
export type Parsed = number | Fault | "";

export function hasFourDigitYear(time: number): boolean {
  return time >= EARLIEST && time < TOO_LATE;
}

export function parseDay(text: string): Parsed {
  return text.length === "2024-03-09".length ? leadingDay(text) : "";
}

/** RFC 3339, and its common bends. Digits past the millisecond are dropped: a `Date` has no room. */
export function parseDateTime(text: string, allowsOffset: boolean, assumesUtc = false): Parsed {
  const { length } = text;
  if (length < "2024-03-09T12:30:00".length) {
    if (!LOCAL_MINUTE.test(text)) return parseDay(text) === "" ? "" : "no-time";
    return assumesUtc ? parseDateTime(`${text}:00Z`, false) : "no-zone";
  }
  const separator = text.charCodeAt(10);
  const hour = twoDigits(text, 11);
  const minute = twoDigits(text, 14);
  const second = twoDigits(text, 17);
  if (!isLetter(separator, LETTER_T) && separator !== SPACE) return "";
  if ((hour | minute | second) < 0) return "";
  if (text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return "";

  let zoneStart = 19;
  let milliseconds = 0;
  if (length > zoneStart && text.charCodeAt(zoneStart) === DOT) {
    for (let weight = 100; ++zoneStart < length; weight = (weight / 10) | 0) {
      const digit = text.charCodeAt(zoneStart) - ZERO;
      if (digit < 0 || digit > 9) break;
      milliseconds += digit * weight;
    }
    if (zoneStart === 20) return "";
  }
  const isUtc =
    length === zoneStart + 1
      ? isLetter(text.charCodeAt(zoneStart), LETTER_Z)
      : assumesUtc && length === zoneStart;
  const offset = isUtc ? 0 : parseOffset(text, zoneStart, allowsOffset);
  if (offset === "") return "";

  const midnight = leadingDay(text);
  if (typeof midnight === "string") return midnight;
  if (second === 60 && minute < 60 && hour < 24) return "leap-second";
  if (hour > 23 || minute > 59 || second > 59) return "no-such-time";
  if (typeof offset === "string") return offset;
  const time = midnight + ((hour * 60 + minute - offset) * 60 + second) * 1000 + milliseconds;
  return hasFourDigitYear(time) ? time : "year-out-of-range";
}

/** What `toISOString` gives, for a time whose year has four digits. */
export function formatDateTime(time: number): string {
  const days = Math.floor(time / MILLISECONDS_A_DAY);
  const clock = (time - days * MILLISECONDS_A_DAY) | 0;
  const seconds = (clock / 1000) | 0;
  const milliseconds = clock - seconds * 1000;
  const minute = ((seconds / 60) | 0) % 60;
  const hour = (seconds / 3600) | 0;

  const quarterDays = 4 * ((days | 0) + EPOCH_DAY) + 3;
  const centuries = (quarterDays / DAYS_A_CYCLE) | 0;
  const quartersInCentury = (quarterDays % DAYS_A_CYCLE) | 3;
  const dayOfYear = (quartersInCentury % 1461) >> 2;
  const sinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - daysBeforeMonth(sinceMarch) + 1;
  const month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
  const year = centuries * 100 + ((quartersInCentury / 1461) | 0) - (month > 2 ? 400 : 399);
  const century = (year / 100) | 0;

  // One call makes one flat string, where concatenation would make a tree of pieces.
  // prettier-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), DASH,
    tens(month), ones(month), DASH, tens(day), ones(day), LETTER_T,
    tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON,
    tens(seconds % 60), ones(seconds), DOT,
    tens((milliseconds / 10) | 0), tens(milliseconds % 100), ones(milliseconds), LETTER_Z,
  );
}

/** The midnight of the day that the text starts with. */
function leadingDay(text: string): Parsed {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  if ((year | month | day) < 0) return "";
  if (text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return "";
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month)))
    return "no-such-day";

  const years = year + (month > 2 ? 400 : 399);
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  const dayOfYear = daysBeforeMonth(month > 2 ? month - 3 : month + 9) + day - 1;
  return (years * 365 + leapDays + dayOfYear - EPOCH_DAY) * MILLISECONDS_A_DAY;
}

/** The minutes of the `+01:00` or `+0100` that the text ends with, from `start` on. */
function parseOffset(text: string, start: number, isAllowed: boolean): number | Fault | "" {
  const size = text.length - start;
  if (size === 0) return "no-zone";
  if (size !== 5 && (size !== 6 || text.charCodeAt(start + 3) !== COLON)) return "";
  const sign = text.charCodeAt(start);
  const hours = twoDigits(text, start + 1);
  const minutes = twoDigits(text, text.length - 2);
  if ((sign !== PLUS && sign !== DASH) || (hours | minutes) < 0) return "";
  if (!isAllowed) return "not-utc";
  if (hours > 23 || minutes > 59) return "no-such-offset";
  return sign === DASH ? 0 - (hours * 60 + minutes) : hours * 60 + minutes;
}

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** From March on, each five months have 153 days. */
function daysBeforeMonth(sinceMarch: number): number {
  return ((153 * sinceMarch + 2) / 5) | 0;
}

function twoDigits(text: string, at: number): number {
  const high = text.charCodeAt(at) ^ ZERO;
  const low = text.charCodeAt(at + 1) ^ ZERO;
  return high > 9 || low > 9 ? NO_DIGITS : high * 10 + low;
}

function isLetter(code: number, capital: number): boolean {
  return (code & ~LOWER_CASE_BIT) === capital;
}

function tens(number: number): number {
  return ZERO + ((number / 10) | 0);
}

function ones(number: number): number {
  return ZERO + (number % 10);
}
