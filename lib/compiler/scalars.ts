import type { Codec } from "../codec/codec.js";
import type { EnumShape } from "../codec/scalar-shape.js";
import { quote } from "../json/quote.js";
import type { Source } from "./source.js";

/** Past this many, one look-up is quicker than comparing in turn. */
const MAX_COMPARED_VALUES = 8;

const UNCHANGING = new Set<unknown>([
  "string",
  "boolean",
  "number",
  "integer",
  "bounded number",
  "bounded string",
]);

/**
 * A condition under which the variable `name` is valid and maps to itself, in both directions. It
 * only accepts: the codec decides on whatever fails it.
 */
export function passesUnchanged({ shape }: Codec, name: string, code: Source): string | undefined {
  switch (shape?.kind) {
    case "string":
    case "boolean":
      return `typeof ${name} === ${quote(shape.kind)}`;
    case "number":
      return `Number.isFinite(${name})`;
    case "integer":
      return isSafeInteger(name);
    case "bounded number": {
      const isNumber = shape.isInteger ? isSafeInteger(name) : `Number.isFinite(${name})`;
      return [isNumber, ...within(name, shape.min, shape.max)].join(" && ");
    }
    case "bounded string": {
      const { minUnits, maxUnits, patterns } = shape;
      return [
        `typeof ${name} === "string"`,
        ...within(`${name}.length`, minUnits > 0 ? minUnits : -Infinity, maxUnits),
        ...patterns.map((pattern) => `${code.constant(pattern, "pattern")}.test(${name})`),
      ].join(" && ");
    }
    case "enum":
      return isOneOf(shape, name);
    case "union": {
      // Whichever of these takes the value first, it stays as it is.
      if (!shape.variants.every((it) => it.literals ?? UNCHANGING.has(it.shape?.kind)))
        return undefined;
      const tests = shape.variants.map((variant) => passesUnchanged(variant, name, code));
      return tests.includes(undefined) ? undefined : `(${tests.join(" || ")})`;
    }
    default:
      return undefined;
  }
}

/** The built-in test goes by way of a float, even for a small integer. */
function isSafeInteger(name: string): string {
  return `(typeof ${name} === "number" && ((${name} | 0) === ${name} || Number.isSafeInteger(${name})))`;
}

function within(value: string, min: number, max: number): string[] {
  return [
    ...(min > -Infinity ? [`${value} >= ${min}`] : []),
    ...(max < Infinity ? [`${value} <= ${max}`] : []),
  ];
}

function isOneOf({ values, wires }: EnumShape, name: string): string | undefined {
  const own = [...values.keys()].filter(
    (wire) => Object.is(values.get(wire), wire) && Object.is(wires.get(wire), wire),
  );
  if (own.length === 0 || own.length > MAX_COMPARED_VALUES) return undefined;
  // The codec turns -0 into 0.
  const tests = own.map((wire) =>
    wire === 0 ? `Object.is(${name}, 0)` : `${name} === ${spell(wire)}`,
  );
  return `(${tests.join(" || ")})`;
}

/** A string, a number, a boolean or null, as JSON and as code. */
export function spell(literal: unknown): string {
  return typeof literal === "string" ? quote(literal) : String(literal);
}
