import type { Codec } from "../codec/codec.js";
import type { Scope } from "../codec/scope.js";
import type { Step, Walk } from "../codec/walk.js";
import { rounded } from "../json/number.js";
import type { JsonSchema } from "../json/schema.js";
import { builtInName } from "../json/value.js";
import {
  type Fault,
  formatDateTime,
  hasFourDigitYear,
  MILLISECONDS_A_DAY,
  type Parsed,
  parseDateTime,
  parseDay,
} from "./calendar.js";
import { coerceNumber, describeInteger } from "./number.js";

/** One way to spell a `Date` in JSON. */
export interface DateFormat {
  readonly codec: Codec;
  /** The milliseconds between two neighbouring times that it can spell. */
  readonly resolution: number;
  /** The milliseconds in one of its units, if it is a number. */
  readonly unit?: number;
}

const LAST_MILLISECOND = 100_000_000 * MILLISECONDS_A_DAY;
const LOCAL_TIME = "^\\d{4}-\\d\\d-\\d\\d[Tt ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?$";

const HINTS: Record<Fault, string> = {
  "no-zone": "it has no time zone, so the instant is unknown",
  "no-time": 'a day alone needs t.date({ format: "date" })',
  "no-such-day": "the calendar has no such day",
  "no-such-time": "a day has no such time",
  "no-such-offset": "there is no such offset",
  "not-utc": "an offset is not allowed here",
  "leap-second": "a Date cannot hold a leap second",
  "year-out-of-range": "in UTC it falls outside the years 0000 to 9999",
};

export function dateTimeFormat(allowsOffset: boolean, assumesUtc: boolean): DateFormat {
  const zoned = { type: "string", format: "date-time", ...(!allowsOffset && { pattern: "[Zz]$" }) };
  const accepted = assumesUtc ? { anyOf: [zoned, { type: "string", pattern: LOCAL_TIME }] } : zoned;
  const codec = textual(
    `a date and time${allowsOffset ? "" : " in UTC"} such as "2024-03-09T12:30:00Z"`,
    allowsOffset ? "date-time" : "utc",
    (text) => parseDateTime(text, allowsOffset, assumesUtc),
    formatDateTime,
  );
  const describe: Codec["describe"] = ({ direction }) => (direction === "read" ? accepted : zoned);
  return { codec: { ...codec, describe }, resolution: 1 };
}

export function dayFormat(): DateFormat {
  const codec = textual('a day such as "2024-03-09"', "date", parseDay, writeDay);
  const describe = (): JsonSchema => ({ type: "string", format: "date" });
  return { codec: { ...codec, describe }, resolution: MILLISECONDS_A_DAY };
}

export function epochFormat(
  format: "epoch-seconds" | "epoch-millis",
  fraction = false,
): DateFormat {
  const [unit, units] = format === "epoch-seconds" ? [1000, "seconds"] : [1, "milliseconds"];
  const text = `${fraction ? "" : "whole "}${units} since 1970`;
  const expected = { text, params: { expected: fraction ? "number" : "integer", format } };
  const reach = LAST_MILLISECOND / unit;
  const inReach = { text, params: { format, min: -reach, max: reach } };
  const isCount = fraction ? Number.isFinite : Number.isInteger;

  const codec: Codec = {
    name: "Date",
    describe: ({ target }) => ({
      ...describeInteger(reach, target),
      type: expected.params.expected,
      description: `A time, in ${text}.`,
    }),
    jsonType: "number",
    isKey: true,
    coerce: coerceNumber,
    read(json, walk) {
      const count = rounded(json);
      if (typeof count !== "number" || !isCount(count)) return walk.mismatch(expected, json);
      if (Math.abs(count) > reach)
        return walk.mismatch(inReach, json, "out_of_range", "a Date cannot hold it");
      return new Date(fraction ? toMilliseconds(count) : count * unit);
    },
    write: writing((time) => (fraction ? time / unit : Math.floor(time / unit))),
  };
  return { codec, resolution: fraction ? 1 : unit, unit };
}

/** What the class `Date` means as a type. */
export function plainDate(scope: Scope): Codec {
  return takingFormDates(dateTimeFormat(true, false).codec, scope);
}

/** A date picker gives a `Date`. */
export function takingFormDates(codec: Codec, scope: Scope): Codec {
  if (scope.profile.coerce !== "form") return codec;
  const read: Step = (input, walk, depth) =>
    (isDate(input) ? checkDate : codec.read)(input, walk, depth);
  return { ...codec, read };
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || builtInName(value) === "Date";
}

/** The same `Date`, if it is a valid one. */
const checkDate = writing((_time, _walk, value) => value);

/** Drops the digits past the millisecond. Flooring the product would not do: 1.001 × 1000 < 1001. */
function toMilliseconds(seconds: number): number {
  const whole = Math.trunc(seconds);
  const nearest = whole * 1000 + Math.round((seconds - whole) * 1000);
  return nearest / 1000 > seconds ? nearest - 1 : nearest;
}

type WriteTime = (time: number, walk: Walk, value: Date) => unknown;

function textual(
  text: string,
  format: string,
  parse: (text: string) => Parsed,
  write: WriteTime,
): Codec {
  const expected = { text, params: { expected: "string", format } };
  return {
    name: "Date",
    isKey: true,
    read(json, walk) {
      if (typeof json !== "string") return walk.mismatch(expected, json);
      const parsed = parse(json);
      if (typeof parsed === "number") return new Date(parsed);
      if (parsed === "") return walk.mismatch({ text, params: { format } }, json, "invalid_format");
      const params = { format, reason: parsed };
      return walk.mismatch({ text, params }, json, "invalid_format", HINTS[parsed]);
    },
    write: writing((time, walk, value) =>
      hasFourDigitYear(time)
        ? write(time, walk, value)
        : walk.fail("out_of_range", "is a date outside the years 0000 to 9999", {
            min: "0000-01-01T00:00:00.000Z",
            max: "9999-12-31T23:59:59.999Z",
          }),
    ),
  };
}

/** A local midnight is the day before in UTC for half the world, so no day is guessed. */
function writeDay(time: number, walk: Walk): unknown {
  if (time % MILLISECONDS_A_DAY === 0) return formatDateTime(time).slice(0, 10);
  const message =
    'is not midnight in UTC, so its day depends on the time zone; make it as new Date("2024-03-09")';
  return walk.fail("invalid_value", message, { format: "date", reason: "not-midnight" });
}

function writing(write: WriteTime): Step {
  const expected = { text: "a Date", params: { expected: "Date" } };
  return (value, walk) => {
    if (!isDate(value)) return walk.mismatch(expected, value);
    const time = value.getTime();
    if (!Number.isNaN(time)) return write(time, walk, value);
    return walk.fail("invalid_value", "is an invalid Date", { reason: "invalid-date" });
  };
}
