import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN, type Scope } from "../codec/scope.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { FLAG, oneOf, type OptionRules, rule } from "../model/option-rules.js";
import type { Type } from "../model/type.js";
import {
  type DateFormat,
  dateTimeFormat,
  dayFormat,
  epochFormat,
  isDate,
  takingFormDates,
} from "./date-formats.js";

/** Options of `t.date`. */
export interface DateOptions {
  /**
   * `"date-time"`, the default, is RFC 3339 with `Z` or an offset; `"utc"` takes `Z` only.
   * `"date"` is a day such as "2024-03-09", held as its midnight in UTC.
   */
  readonly format?: "date-time" | "utc" | "date" | "epoch-seconds" | "epoch-millis";
  /** The earliest time that is allowed. */
  readonly min?: Date;
  /** The latest time that is allowed. */
  readonly max?: Date;
  /** Also reads a time that has no zone, with or without seconds, as one in this zone. */
  readonly assumeZone?: "UTC";
  /** `"epoch-seconds"` have their milliseconds as a fraction, in both directions. */
  readonly fraction?: boolean;
}

const BOUND = rule("a valid Date", (value) => isDate(value) && !Number.isNaN(value.getTime()));
const OPTIONS: OptionRules<DateOptions> = {
  format: oneOf("date-time", "utc", "date", "epoch-seconds", "epoch-millis"),
  min: BOUND,
  max: BOUND,
  assumeZone: oneOf("UTC"),
  fraction: FLAG,
};

/** A `Date`, checked against the calendar. With the default format, `Date` says the same. */
export function date(options: DateOptions = {}): Type<Date> {
  return defineType((scope) => {
    const checked = scope.options("t.date", options, OPTIONS);
    if (!checked) return MISTAKEN;
    checkFormatOptions(checked, scope);
    const format = formatOf(checked);
    const codec = takingFormDates(format.codec, scope);
    return (checked.min ?? checked.max) ? bounded({ ...format, codec }, checked, scope) : codec;
  });
}

function checkFormatOptions(options: DateOptions, scope: Scope): void {
  const { format = "date-time", assumeZone, fraction } = options;
  if (assumeZone && format !== "date-time" && format !== "utc") {
    scope.mistake(
      `The format "${format}" has no zone to assume.`,
      'Remove assumeZone, or use the format "date-time".',
    );
  }
  if (fraction && format !== "epoch-seconds") {
    scope.mistake(
      `The format "${format}" does not take the option fraction.`,
      'Remove fraction, or use the format "epoch-seconds".',
    );
  }
}

function formatOf({ format = "date-time", assumeZone, fraction }: DateOptions): DateFormat {
  if (format === "date") return dayFormat();
  if (format === "epoch-seconds" || format === "epoch-millis") return epochFormat(format, fraction);
  return dateTimeFormat(format === "date-time", assumeZone !== undefined);
}

function bounded(
  { codec, resolution, unit }: DateFormat,
  options: DateOptions,
  scope: Scope,
): Codec {
  const [min, max] = [options.min?.toISOString(), options.max?.toISOString()];
  // Writing rounds down, so a time before the first that the format can spell would not read back.
  const first = Math.ceil((options.min?.getTime() ?? -Infinity) / resolution) * resolution;
  const last = options.max?.getTime() ?? Infinity;
  if (first > last) {
    return scope.mistake(
      `Nothing fits t.date: its format has no value from ${min} to ${max}.`,
      Number(options.min) > last ? "Swap them." : "Widen the range.",
    );
  }
  const notBefore = { text: `${min} or later`, params: { min } };
  const notAfter = { text: `${max} or earlier`, params: { max } };

  const isWithin = (value: Date, json: unknown, walk: Walk) => {
    const time = value.getTime();
    if (time >= first && time <= last) return true;
    walk.mismatch(time < first ? notBefore : notAfter, json, "out_of_range");
    return false;
  };
  // JSON Schema has no bounds for a date in a string.
  const range = [min && `Not before ${min}.`, max && `Not after ${max}.`].filter(Boolean);
  const keywords = unit
    ? {
        ...(min && { minimum: first / unit }),
        ...(max && { maximum: floorTo(last, resolution) / unit }),
      }
    : { description: range.join(" ") };
  return {
    ...codec,
    shape: undefined,
    read(json, walk, depth) {
      const value = codec.read(json, walk, depth);
      return value !== INVALID && isWithin(value as Date, json, walk) ? value : INVALID;
    },
    write(value, walk, depth) {
      const json = codec.write(value, walk, depth);
      return json !== INVALID && isWithin(value as Date, json, walk) ? json : INVALID;
    },
    describe: (describer) => ({ ...describer.of(codec), ...keywords }),
  };
}

function floorTo(time: number, resolution: number): number {
  return Math.floor(time / resolution) * resolution;
}
