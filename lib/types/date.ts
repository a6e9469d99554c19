import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import type { Step, Walk } from "../codec/walk.js";
import { rounded } from "../json/number.js";
import type { JsonSchema } from "../json/schema.js";
import { builtInName } from "../json/value.js";
import { oneOf, type OptionRules } from "../model/option-rules.js";
import type { Type } from "../model/type.js";
import {
  formatDateTime,
  hasFourDigitYear,
  MILLISECONDS_A_DAY,
  type Parsed,
  parseDateTime,
  parseDay,
} from "./calendar.js";
import { coerceNumber, describeInteger } from "./number.js";

/** Options of `t.date`. */
export interface DateOptions {
  /**
   * `"date-time"`, the default, is RFC 3339 with `Z` or an offset; `"utc"` takes `Z` only.
   * `"date"` is a day such as "2024-03-09", held as its midnight in UTC.
   */
  readonly format?: "date-time" | "utc" | "date" | "epoch-seconds" | "epoch-millis";
}

const LAST_MILLISECOND = 100_000_000 * MILLISECONDS_A_DAY;

const FORMATS: Record<NonNullable<DateOptions["format"]>, Codec> = {
  "date-time": textual(
    'a date and time such as "2024-03-09T12:30:00Z"',
    (text) => parseDateTime(text, true),
    (value) => formatDateTime(value.getTime()),
    { format: "date-time" },
  ),
  utc: textual(
    'a date and time in UTC such as "2024-03-09T12:30:00Z"',
    (text) => parseDateTime(text, false),
    (value) => formatDateTime(value.getTime()),
    { format: "date-time", pattern: "[Zz]$" },
  ),
  date: textual('a day such as "2024-03-09"', parseDay, writeDay, { format: "date" }),
  "epoch-seconds": epoch("seconds", 1000),
  "epoch-millis": epoch("milliseconds", 1),
};

const OPTIONS: OptionRules<DateOptions> = { format: oneOf(...Object.keys(FORMATS)) };

/** A `Date`, checked against the calendar. With the default format, `Date` says the same. */
export function date(options: DateOptions = {}): Type<Date> {
  return defineType((scope) =>
    scope.checkOptions("t.date", options, OPTIONS)
      ? FORMATS[options.format ?? "date-time"]
      : MISTAKEN,
  );
}

type WriteDate = (value: Date, walk: Walk) => unknown;

function textual(
  expected: string,
  parse: (text: string) => Parsed,
  format: WriteDate,
  keywords: JsonSchema,
): Codec {
  return {
    name: "Date",
    describe: () => ({ type: "string", ...keywords }),
    isKey: true,
    read(json, walk) {
      if (typeof json !== "string") return walk.mismatch(expected, json);
      const parsed = parse(json);
      if (typeof parsed === "number") return new Date(parsed);
      return walk.mismatch(expected, json, "invalid_format", parsed);
    },
    write: writing((value, walk) =>
      hasFourDigitYear(value.getTime())
        ? format(value, walk)
        : walk.fail("out_of_range", "is a date outside the years 0000 to 9999"),
    ),
  };
}

function epoch(unit: string, milliseconds: number): Codec {
  const expected = `whole ${unit} since 1970`;
  return {
    name: "Date",
    describe: ({ target }) => ({
      ...describeInteger(LAST_MILLISECOND / milliseconds, target),
      description: `A time, in ${expected}.`,
    }),
    isKey: true,
    coerce: coerceNumber,
    read(json, walk) {
      const count = rounded(json);
      if (typeof count !== "number" || !Number.isInteger(count))
        return walk.mismatch(expected, json);
      const value = new Date(count * milliseconds);
      if (!Number.isNaN(value.getTime())) return value;
      return walk.mismatch(expected, json, "out_of_range", "a Date cannot hold it");
    },
    write: writing((value) => Math.floor(value.getTime() / milliseconds)),
  };
}

/** A local midnight is the day before in UTC for half the world, so no day is guessed. */
function writeDay(value: Date, walk: Walk): unknown {
  if (value.getTime() % MILLISECONDS_A_DAY === 0)
    return formatDateTime(value.getTime()).slice(0, 10);
  const message =
    'is not midnight in UTC, so its day depends on the time zone; make it as new Date("2024-03-09")';
  return walk.fail("invalid_value", message);
}

function writing(format: WriteDate): Step {
  return (value, walk) => {
    if (!isDate(value)) return walk.mismatch("a Date", value);
    if (Number.isNaN(value.getTime())) return walk.fail("invalid_value", "is an invalid Date");
    return format(value, walk);
  };
}

function isDate(value: unknown): value is Date {
  return value instanceof Date || builtInName(value) === "Date";
}
