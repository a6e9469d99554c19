import { Temporal } from "@js-temporal/polyfill";
import { type DateOptions, t, type TypeLike } from "classlike";
import fc from "fast-check";
import type { Draw } from "./draw.js";
import { type Model, same, type Sample } from "./model.js";
import { HOSTILE_NAMES } from "./names.js";

const DAY = 86_400_000;

const evenLength = {
  "~standard": {
    vendor: "spec",
    validate: (value: unknown) =>
      Array.isArray(value) && value.length % 2 === 0
        ? { value }
        : { issues: [{ message: "is not a list of pairs", path: [0] }] },
  },
};

/** One of a few values, each written as it is read. */
export function oneOf(draw: Draw, type: TypeLike, label: string, values: unknown[]): Model {
  return { type, label, sample: () => same(draw.pick(values)) };
}

/** Under `coerce`, the value sometimes comes as text. */
function coercible(draw: Draw, type: TypeLike, label: string, value: () => unknown): Model {
  const sample = () => {
    const written = value();
    return { json: draw.settings.coerce && draw.oneIn(2) ? String(written) : written, written };
  };
  return { type, label, sample };
}

// Adding zero turns -0, which JSON text cannot hold, into 0.
const finite = (draw: Draw) => draw.from(fc.double, { noNaN: true, noDefaultInfinity: true }) + 0;

export function string(draw: Draw): Model {
  const text = () => (draw.oneIn(2) ? draw.pick(HOSTILE_NAMES) : draw.from(fc.string));
  return { type: String, label: "String", sample: () => same(text()) };
}

function boundedString(draw: Draw): Model {
  const type = t.string({ minLength: 1, maxLength: 3, pattern: /^[ab🔥]*$/u });
  return oneOf(draw, type, "boundedString", ["a", "aba", "🔥🔥🔥"]);
}

function bigint(draw: Draw): Model {
  const as = draw.pick(["string", "number"]);
  const sample = (): Sample => {
    if (as === "string" && draw.oneIn(2)) return same(String(draw.from(fc.bigInt)));
    const value = draw.from(fc.maxSafeInteger);
    const spellings = { string: String(value), number: value };
    return { json: draw.pick(Object.values(spellings)), written: spellings[as] };
  };
  return { type: as === "string" ? BigInt : t.bigint({ as }), label: `bigint(${as})`, sample };
}

function date(draw: Draw): Model {
  const iso = (time: number) => new Date(time).toISOString();
  const formats: Record<NonNullable<DateOptions["format"]>, (time: number) => Sample> = {
    "date-time": (time) => ({
      json: draw.pick([iso(time), iso(time + DAY / 12).replace("Z", "+02:00")]),
      written: iso(time),
    }),
    utc: (time) => same(iso(time)),
    date: (time) => same(iso(time).slice(0, 10)),
    "epoch-seconds": (time) => same(Math.floor(time / 1000)),
    "epoch-millis": same,
  };
  const format = draw.pick(Object.keys(formats) as (keyof typeof formats)[]);
  return {
    type: format === "date-time" ? Date : t.date({ format }),
    label: `date(${format})`,
    sample: () => formats[format](draw.int(-30_000, 30_000) * DAY + draw.int(0, DAY - 1)),
  };
}

function stringFormat(draw: Draw): Model {
  const [format, ...values] = draw.pick([
    ["email", "ash@example.com", "o'hara+1@a.example"],
    ["uuid", "98d80576-482e-427f-8434-7f86890ab222", "00000000-0000-0000-0000-000000000000"],
    ["uri", "https://example.com/a?b#c", "urn:ball:1"],
    ["ipv4", "192.0.2.1", "0.0.0.0"],
    ["ipv6", "::1", "2001:db8::192.0.2.1"],
    ["hostname", "example.com", "xn--bcher-kva.example"],
  ]);
  return oneOf(draw, t[format](), format, values);
}

/** One of a few spellings, each with what it is written as. */
function respelled(draw: Draw, type: TypeLike, label: string, pairs: unknown[][]): Model {
  const sample = () => {
    const [json, written = json] = draw.pick(pairs);
    return { json, written };
  };
  return { type, label, sample };
}

function quoted(draw: Draw): Model {
  const [label, inner, ...values] = draw.pick([
    ["int", t.int(), "12", "-1"],
    ["Boolean", Boolean, "true", "false"],
    ["BigInt", BigInt, "18446744073709551615"],
    ["decimal", t.decimal(), "12.50", "1e400"],
  ]);
  return oneOf(draw, t.quoted(inner), `quoted(${label})`, values);
}

function boundedDate(draw: Draw): Model {
  const type = t.date({ format: "epoch-seconds", min: new Date(500), max: new Date(5500) });
  return coercible(draw, type, "boundedDate", () => draw.int(1, 5));
}

function assumeZone(draw: Draw): Model {
  return respelled(draw, t.date({ assumeZone: "UTC" }), "assumeZone", [
    ["2024-03-09T12:30", "2024-03-09T12:30:00.000Z"],
    ["2024-03-09T12:30:15.1234567", "2024-03-09T12:30:15.123Z"],
    ["2024-03-09T12:30:15.000Z"],
  ]);
}

function fraction(draw: Draw): Model {
  const type = t.date({ format: "epoch-seconds", fraction: true });
  return coercible(draw, type, "fraction", () => draw.int(-DAY, DAY) / 1000);
}

function temporal(draw: Draw): Model {
  const [name, ...pairs] = draw.pick([
    [
      "Instant",
      ["2024-03-09T12:30:00.123456Z"],
      ["2024-03-09T14:30:00+02:00", "2024-03-09T12:30:00Z"],
    ],
    ["ZonedDateTime", ["2024-03-09T13:30:00+01:00[Europe/Paris]"]],
    ["PlainDateTime", ["2024-03-09T12:30", "2024-03-09T12:30:00"]],
    ["PlainDate", ["2024-02-29"], ["0001-01-01"]],
    ["PlainTime", ["23:59:59.5"]],
    ["PlainYearMonth", ["2024-03"]],
    ["PlainMonthDay", ["02-29"]],
    ["Duration", ["P1DT2H"], ["-PT0.5S"]],
  ]);
  return respelled(draw, Temporal[name], name, pairs);
}

function literal(draw: Draw): Model {
  const value = draw.pick([draw.pick(HOSTILE_NAMES), 7, false, null]);
  return oneOf(draw, t.literal(value), `literal(${JSON.stringify(value)})`, [value]);
}

export function anyJson(draw: Draw): unknown {
  return JSON.parse(draw.from(fc.json, { maxDepth: 2 }));
}

/** The scalars that can also be the key of a map. */
export const KEY_SCALARS = {
  string,
  boundedString,
  stringFormat,
  trim: (draw: Draw) =>
    respelled(draw, t.string({ trim: true }), "trim", [["a"], [" b c\n", "b c"]]),
  number: (draw: Draw) => coercible(draw, Number, "Number", () => finite(draw)),
  boundedNumber: (draw: Draw) =>
    coercible(draw, t.number({ min: -1, max: 1 }), "boundedNumber", () => draw.int(-4, 4) / 4),
  int: (draw: Draw) => coercible(draw, t.int(), "int", () => draw.from(fc.maxSafeInteger)),
  boundedInt: (draw: Draw) =>
    coercible(draw, t.int({ min: 1, max: 5 }), "boundedInt", () => draw.int(1, 5)),
  multipleOf: (draw: Draw) => {
    const type = t.number({ exclusiveMin: -1, exclusiveMax: 1.5, multipleOf: 0.25 });
    return coercible(draw, type, "multipleOf", () => draw.int(-3, 5) / 4);
  },
  quoted,
  decimal: (draw: Draw) => coercible(draw, t.decimal(), "decimal", () => finite(draw)),
  bigint,
  date,
  boundedDate,
  assumeZone,
  fraction,
  temporal,
};

export const SCALARS = {
  ...KEY_SCALARS,
  boolean: (draw: Draw) => coercible(draw, Boolean, "Boolean", () => draw.oneIn(2)),
  url: (draw: Draw) => oneOf(draw, URL, "URL", ["https://example.com/", "urn:ball:1?q=%20"]),
  bytes: (draw: Draw) => oneOf(draw, Uint8Array, "Uint8Array", ["", "AA==", "+/8=", "AQID"]),
  literal,
  json: (draw: Draw): Model => ({
    type: t.json(),
    label: "json",
    sample: () => same(anyJson(draw)),
  }),
  emptyObject: (draw: Draw) => oneOf(draw, t.emptyObject(), "emptyObject", [{}]),
  standard: (draw: Draw) => oneOf(draw, t.standard(evenLength), "standard", [[], [1, { a: null }]]),
};
