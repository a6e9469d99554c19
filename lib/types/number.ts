import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN, type Scope } from "../codec/scope.js";
import type { Step, Walk } from "../codec/walk.js";
import { isNumberText, numberKeepingText, rounded } from "../json/number.js";
import { isOpenApi, type JsonSchema, type SchemaTarget } from "../json/schema.js";
import { type OptionRules, rule } from "../model/option-rules.js";
import type { Type } from "../model/type.js";
import { checkOrder } from "./bounds.js";
import { multipleTest } from "./multiple.js";

/** Options of `t.number` and `t.int`. */
export interface NumberOptions {
  /** The least value that is allowed. */
  readonly min?: number;
  /** The greatest value that is allowed. */
  readonly max?: number;
  /** Only greater values are allowed. */
  readonly exclusiveMin?: number;
  /** Only lesser values are allowed. */
  readonly exclusiveMax?: number;
  /** Judged in decimal, so 0.07 is a multiple of 0.01. */
  readonly multipleOf?: number;
}

type Kind = "number" | "integer";

const BOUND = rule("a finite number", Number.isFinite);
const OPTIONS: OptionRules<NumberOptions> = {
  min: BOUND,
  max: BOUND,
  exclusiveMin: BOUND,
  exclusiveMax: BOUND,
  multipleOf: rule("a number above 0", (value) => Number.isFinite(value) && Number(value) > 0),
};

const WORDS: Record<keyof NumberOptions, string> = {
  min: "at least",
  max: "at most",
  exclusiveMin: "more than",
  exclusiveMax: "less than",
  multipleOf: "a multiple of",
};

const FINITE = { text: "a finite number", params: { reason: "not-finite" } };
const SAFE = {
  text: "a safe integer",
  params: { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER },
};

/** A finite number, within bounds if any are given. Without them, `Number` says the same. */
export function number(options: NumberOptions = {}): Type<number> {
  return numeric("t.number", "number", options);
}

/** A safe integer, within bounds if any are given. */
export function int(options: NumberOptions = {}): Type<number> {
  return numeric("t.int", "integer", options);
}

/** Only JSON's own spelling counts, so "", " 1", "0x10" and "12px" stay text and are refused. */
export function coerceNumber(input: unknown): unknown {
  return typeof input === "string" && isNumberText(input) ? numberKeepingText(input) : input;
}

/** An integer within `reach` of zero. OpenAPI tools would show that bound as the example. */
export function describeInteger(reach: number, target: SchemaTarget): JsonSchema {
  return { type: "integer", ...(!isOpenApi(target) && { minimum: -reach, maximum: reach }) };
}

function numeric(owner: string, kind: Kind, options: NumberOptions): Type<number> {
  return defineType((scope) => {
    if (!scope.checkOptions(owner, options, OPTIONS)) return MISTAKEN;
    checkRange(scope, owner, kind, options);
    return numberCodec(kind, options);
  });
}

function numberCodec(kind: Kind, options: NumberOptions): Codec {
  const { min = -Infinity, max = Infinity, multipleOf } = options;
  const { exclusiveMin = -Infinity, exclusiveMax = Infinity } = options;
  const isMultiple = multipleOf === undefined ? undefined : multipleTest(multipleOf);
  const isInteger = kind === "integer";
  const expected = isInteger ? "an integer" : "a number";

  const refuse = (broken: keyof NumberOptions, value: number, walk: Walk) => {
    const bound = options[broken];
    const expectation = { text: `${WORDS[broken]} ${bound}`, params: { [broken]: bound } };
    return walk.mismatch(
      expectation,
      value,
      broken === "multipleOf" ? "invalid_value" : "out_of_range",
    );
  };
  const check: Step = (input, walk) => {
    const value = rounded(input);
    if (typeof value !== "number") return walk.mismatch(expected, input);
    if (!Number.isFinite(value)) return walk.mismatch(FINITE, value, "out_of_range");
    if (isInteger && !Number.isSafeInteger(value)) {
      if (!Number.isInteger(value)) return walk.mismatch(expected, value);
      return walk.mismatch(SAFE, value, "out_of_range", "larger ones need BigInt");
    }
    if (value < min) return refuse("min", value, walk);
    if (value > max) return refuse("max", value, walk);
    if (value <= exclusiveMin) return refuse("exclusiveMin", value, walk);
    if (value >= exclusiveMax) return refuse("exclusiveMax", value, walk);
    return !isMultiple || isMultiple(value) ? value : refuse("multipleOf", value, walk);
  };
  return {
    name: kind,
    shape: Object.values(options).every((bound) => bound === undefined) ? { kind } : undefined,
    read: check,
    write: check,
    describe: ({ target }) => describeNumber(kind, options, target),
    coerce: coerceNumber,
    jsonType: "number",
    isKey: true,
    isPrimitive: true,
  };
}

function describeNumber(kind: Kind, options: NumberOptions, target: SchemaTarget): JsonSchema {
  const { min, max, exclusiveMin, exclusiveMax, multipleOf } = options;
  const safe = kind === "integer" ? describeInteger(Number.MAX_SAFE_INTEGER, target) : {};
  return {
    type: kind,
    minimum: min ?? (exclusiveMin === undefined ? safe.minimum : undefined),
    maximum: max ?? (exclusiveMax === undefined ? safe.maximum : undefined),
    exclusiveMinimum: exclusiveMin,
    exclusiveMaximum: exclusiveMax,
    multipleOf,
  };
}

function checkRange(scope: Scope, owner: string, kind: Kind, options: NumberOptions): void {
  const { min = -Infinity, max = Infinity, multipleOf } = options;
  const { exclusiveMin = -Infinity, exclusiveMax = Infinity } = options;
  const [low, high] = [Math.max(min, exclusiveMin), Math.min(max, exclusiveMax)];
  if (low > high) return checkOrder(scope, owner, low, high);

  const isInside = (value: number) =>
    value >= low && value <= high && value > exclusiveMin && value < exclusiveMax;
  const hasMultiple = (step: number) => {
    if (high - low > 2 * step) return true;
    const nearLow = [0, 1, 2].map((next) => (Math.floor(low / step) + next) * step);
    // In binary, 3 × 0.1 misses 0.3.
    const candidates = [low, high, ...nearLow, ...nearLow.map((near) => +near.toPrecision(15))];
    return candidates.filter(isInside).some(multipleTest(step));
  };
  const hasRoom = low < high || isInside(low);
  if (hasRoom && (kind === "number" || hasMultiple(1)) && (!multipleOf || hasMultiple(multipleOf)))
    return;
  const demands = (Object.keys(WORDS) as (keyof NumberOptions)[])
    .filter((name) => options[name] !== undefined)
    .map((name) => `${WORDS[name]} ${options[name]}`);
  scope.mistake(
    `Nothing fits ${owner}: no ${kind} is ${demands.join(" and ")}.`,
    "Widen the range.",
  );
}
