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
  number: (draw: Draw) => coercible(draw, Number, "Number", () => finite(draw)),
  boundedNumber: (draw: Draw) =>
    coercible(draw, t.number({ min: -1, max: 1 }), "boundedNumber", () => draw.int(-4, 4) / 4),
  int: (draw: Draw) => coercible(draw, t.int(), "int", () => draw.from(fc.maxSafeInteger)),
  boundedInt: (draw: Draw) =>
    coercible(draw, t.int({ min: 1, max: 5 }), "boundedInt", () => draw.int(1, 5)),
  decimal: (draw: Draw) => coercible(draw, t.decimal(), "decimal", () => finite(draw)),
  bigint,
  date,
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
