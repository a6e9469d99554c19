import type { Scope } from "../codec/scope.js";
import type { Walk } from "../codec/walk.js";
import type { JsonSchema } from "../json/schema.js";
import { type OptionRules, rule } from "../model/option-rules.js";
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

const BOUND = rule("a finite number", Number.isFinite);
export const NUMBER_OPTIONS: OptionRules<NumberOptions> = {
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

export function givenRules(options: NumberOptions): (keyof NumberOptions)[] {
  return (Object.keys(WORDS) as (keyof NumberOptions)[]).filter(
    (name) => options[name] !== undefined,
  );
}

/** Gives a number back if it keeps the rules. */
export function ruleCheck(options: NumberOptions): (value: number, walk: Walk) => unknown {
  const { min = -Infinity, max = Infinity, multipleOf } = options;
  const { exclusiveMin = -Infinity, exclusiveMax = Infinity } = options;
  const isMultiple = multipleOf === undefined ? undefined : multipleTest(multipleOf);

  const refuse = (broken: keyof NumberOptions, value: number, walk: Walk) => {
    const bound = options[broken];
    const expectation = { text: `${WORDS[broken]} ${bound}`, params: { [broken]: bound } };
    return walk.mismatch(
      expectation,
      value,
      broken === "multipleOf" ? "invalid_value" : "out_of_range",
    );
  };
  return (value, walk) => {
    if (value < min) return refuse("min", value, walk);
    if (value > max) return refuse("max", value, walk);
    if (value <= exclusiveMin) return refuse("exclusiveMin", value, walk);
    if (value >= exclusiveMax) return refuse("exclusiveMax", value, walk);
    return !isMultiple || isMultiple(value) ? value : refuse("multipleOf", value, walk);
  };
}

/** Adds the rules to the schema of a plain number. A bound replaces the one that it has. */
export function describeRules(plain: JsonSchema, options: NumberOptions): JsonSchema {
  const { min, max, exclusiveMin, exclusiveMax, multipleOf } = options;
  return {
    ...plain,
    minimum: min ?? (exclusiveMin === undefined ? plain.minimum : undefined),
    maximum: max ?? (exclusiveMax === undefined ? plain.maximum : undefined),
    exclusiveMinimum: exclusiveMin,
    exclusiveMaximum: exclusiveMax,
    multipleOf,
  };
}

export function checkRange(
  scope: Scope,
  owner: string,
  kind: "number" | "integer",
  options: NumberOptions,
): void {
  const { min = -Infinity, max = Infinity, multipleOf } = options;
  const { exclusiveMin = -Infinity, exclusiveMax = Infinity } = options;
  const [low, high] = [Math.max(min, exclusiveMin), Math.min(max, exclusiveMax)];
  if (low > high) return checkOrder(scope, owner, low, high);
  // Bounds are often computed, and then a range with no integer must only refuse its input.
  if (givenRules(options).every((name) => name === "min" || name === "max")) return;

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
  const demands = givenRules(options).map((name) => `${WORDS[name]} ${options[name]}`);
  scope.mistake(
    `Nothing fits ${owner}: no ${kind} is ${demands.join(" and ")}.`,
    "Widen the range.",
  );
}
