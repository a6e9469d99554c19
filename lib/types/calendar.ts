const DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
const DATE_TIME =
  /^(\d{4})-(\d\d)-(\d\d)[Tt ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?([Zz]|[+-]\d\d:?\d\d)?$/;
// What an HTML datetime-local input sends.
const LOCAL_MINUTE = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d$/;
const NO_ZONE = "it has no time zone, so the instant is unknown";

export const MILLISECONDS_A_DAY = 86_400_000;

// The calendar repeats every 400 years. Date.UTC takes the years 0 to 99 for 1900 to 1999.
const CYCLE_YEARS = 400;
const CYCLE_MILLISECONDS = 146_097 * MILLISECONDS_A_DAY;

const EARLIEST = Date.UTC(CYCLE_YEARS, 0, 1) - CYCLE_MILLISECONDS;
const TOO_LATE = Date.UTC(10_000, 0, 1);

/** Milliseconds since the epoch, or why the text is refused; "" if it has another form altogether. */
export type Parsed = number | string;

export function hasFourDigitYear(time: number): boolean {
  return time >= EARLIEST && time < TOO_LATE;
}

export function parseDay(text: string): Parsed {
  const match = DAY.exec(text);
  return match ? midnightOf(match) : "";
}

/** RFC 3339, and its common bends. Digits past the millisecond are dropped: a `Date` has no room. */
export function parseDateTime(text: string, allowsOffset: boolean): Parsed {
  const match = DATE_TIME.exec(text);
  if (!match) return explainOtherForm(text);
  const [hour, minute, second] = [Number(match[4]), Number(match[5]), Number(match[6])];
  const [fraction = "", zone] = [match[7], match[8]];

  const midnight = midnightOf(match);
  if (typeof midnight === "string") return midnight;
  if (second === 60 && minute < 60 && hour < 24) return "a Date cannot hold a leap second";
  if (hour > 23 || minute > 59 || second > 59) return "a day has no such time";
  if (zone === undefined) return NO_ZONE;
  if (zone.length > 1 && !allowsOffset) return "an offset is not allowed here";
  const offset = offsetMinutes(zone);
  if (offset === undefined) return "there is no such offset";

  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, "0"));
  const time = midnight + ((hour * 60 + minute - offset) * 60 + second) * 1000 + milliseconds;
  return hasFourDigitYear(time) ? time : "in UTC it falls outside the years 0000 to 9999";
}

function explainOtherForm(text: string): string {
  if (DAY.test(text)) return 'a day alone needs t.date({ format: "date" })';
  return LOCAL_MINUTE.test(text) ? NO_ZONE : "";
}

function midnightOf(match: RegExpExecArray): Parsed {
  const [year, month, day] = [Number(match[1]) + CYCLE_YEARS, Number(match[2]), Number(match[3])];
  const time = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && time < Date.UTC(year, month, 1);
  return exists ? time - CYCLE_MILLISECONDS : "the calendar has no such day";
}

function offsetMinutes(zone: string): number | undefined {
  if (zone.length === 1) return 0;
  const [hours, minutes] = [Number(zone.slice(1, 3)), Number(zone.slice(-2))];
  if (hours > 23 || minutes > 59) return undefined;
  return (zone.startsWith("-") ? -1 : 1) * (hours * 60 + minutes);
}
