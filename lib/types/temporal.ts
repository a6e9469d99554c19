import type { Codec } from "../codec/codec.js";
import type { Profile } from "../codec/scope.js";
import { INVALID, type Step } from "../codec/walk.js";
import { builtInName } from "../json/value.js";
import { type Class, isClass } from "../model/type.js";

interface Form {
  readonly example: string;
  /** `from` takes more, and drops what it has no room for: the time of a day, or a leap second. */
  readonly pattern: string;
  /** JSON Schema's name for the form, if it has one. */
  readonly format?: string;
}

const MONTH = "\\d{4}-\\d\\d";
const DAY = `${MONTH}-\\d\\d`;
const MINUTE = "\\d\\d:\\d\\d";
const FRACTION = "(?:\\.\\d{1,9})?";
const SECOND = `:[0-5]\\d${FRACTION}`;
const TIME = `${MINUTE}(?:${SECOND})?`;

const FORMS: Readonly<Record<string, Form | undefined>> = {
  "Temporal.Instant": {
    example: "2024-03-09T12:30:00Z",
    pattern: `${DAY}[Tt ]${MINUTE}${SECOND}(?:[Zz]|[+-]\\d\\d:?\\d\\d)`,
    format: "date-time",
  },
  "Temporal.ZonedDateTime": {
    example: "2024-03-09T13:30:00+01:00[Europe/Paris]",
    pattern: `${DAY}[Tt ]${TIME}(?:[Zz]|[+-]${TIME})?\\[!?[\\w+:./-]+\\](?:\\[!?u-ca=[\\w-]+\\])?`,
  },
  "Temporal.PlainDateTime": { example: "2024-03-09T12:30:00", pattern: `${DAY}[Tt ]${TIME}` },
  "Temporal.PlainDate": { example: "2024-03-09", pattern: DAY, format: "date" },
  "Temporal.PlainTime": { example: "12:30:00", pattern: TIME },
  "Temporal.PlainYearMonth": { example: "2024-03", pattern: MONTH },
  "Temporal.PlainMonthDay": { example: "03-09", pattern: "(?:--)?\\d\\d-\\d\\d" },
  // JSON Schema's "duration" has no sign and no fraction.
  "Temporal.Duration": {
    example: "P1DT2H30M",
    pattern:
      "[+-]?P(?=.)(?:\\d+Y)?(?:\\d+M)?(?:\\d+W)?(?:\\d+D)?" +
      `(?:T(?=.)(?:\\d+${FRACTION}H)?(?:\\d+${FRACTION}M)?(?:\\d+${FRACTION}S)?)?`,
  },
};

const EDGE_YEAR = /^(?:0000|9999)/;
const MAX_LENGTH = 200;

/** Native classes and those of polyfills have the same tags, so none needs to be imported. */
export function temporalClassOf(value: unknown): Class | undefined {
  if (!Object.hasOwn(FORMS, builtInName(value))) return undefined;
  let owner = value as object;
  while (!Object.hasOwn(owner, Symbol.toStringTag)) owner = Object.getPrototypeOf(owner) as object;
  return owner.constructor;
}

/** A subclass is none, since `from` would not give its instances. */
export function isTemporalClass(type: unknown): boolean {
  return isClass(type) && temporalClassOf(type.prototype) === type;
}

export function temporalCodec(type: Class, { coerce }: Profile): Codec {
  const name = builtInName(type.prototype);
  const { example, pattern, format } = FORMS[name] as Form;
  const form = new RegExp(`^${pattern}$`);
  const expected = {
    text: `a ${name} such as "${example}"`,
    params: { expected: name, format: format ?? name },
  };
  const instance = { text: `a ${name}`, params: { expected: name } };
  const parser = type as Class & { from(text: string): object };

  const read: Step = (json, walk, depth) => {
    // A date picker may give the value itself.
    if (coerce === "form" && json instanceof type)
      return write(json, walk, depth) === INVALID ? INVALID : json;
    if (typeof json !== "string") return walk.mismatch(expected, json);
    if (json.length > MAX_LENGTH || !form.test(json))
      return walk.mismatch(expected, json, "invalid_format");
    try {
      const value = parser.from(json);
      // An offset can carry an instant out of the years that can be written.
      return EDGE_YEAR.test(json) && write(value, walk, depth) === INVALID ? INVALID : value;
    } catch {
      // Its own message differs between runtimes, and may quote a hidden value.
      return walk.mismatch(expected, json, "invalid_format", "there is no such value");
    }
  };
  const write: Step = (value, walk) => {
    if (builtInName(value) !== name) return walk.mismatch(instance, value);
    const text = (value as { toJSON(): string }).toJSON();
    if (form.test(text)) return text;
    const hint = "it needs the ISO calendar and a year from 0000 to 9999";
    return walk.mismatch(expected, text, "out_of_range", hint);
  };
  return {
    name,
    read,
    write,
    describe: () => ({ type: "string", ...(format ? { format } : { pattern: form.source }) }),
    isKey: true,
  };
}
