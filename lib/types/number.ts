import { defineType, MISTAKEN } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";
import { isNumberText, numberKeepingText, rounded } from "../json/number.js";
import type { JsonSchema, SchemaTarget } from "../json/schema.js";
import { type OptionRules, rule } from "../model/option-rules.js";
import type { Type } from "../model/type.js";
import { checkOrder } from "./bounds.js";

/** Inclusive bounds of `t.number` and `t.int`. */
export interface NumberOptions {
  readonly min?: number;
  readonly max?: number;
}

const BOUND = rule("a finite number", Number.isFinite);
const OPTIONS: OptionRules<NumberOptions> = { min: BOUND, max: BOUND };

/** A finite number, within bounds if any are given. Without them, `Number` says the same. */
export function number(options: NumberOptions = {}): Type<number> {
  return numeric("number", options);
}

/** A safe integer, within bounds if any are given. */
export function int(options: NumberOptions = {}): Type<number> {
  return numeric("integer", options);
}

/** Only JSON's own spelling counts, so "", " 1", "0x10" and "12px" stay text and are refused. */
export function coerceNumber(input: unknown): unknown {
  return typeof input === "string" && isNumberText(input) ? numberKeepingText(input) : input;
}

/** An integer within `reach` of zero. OpenAPI tools would show that bound as the example. */
export function describeInteger(reach: number, target: SchemaTarget): JsonSchema {
  return { type: "integer", ...(target !== "openapi-3.0" && { minimum: -reach, maximum: reach }) };
}

function numeric(kind: "number" | "integer", options: NumberOptions): Type<number> {
  const owner = kind === "integer" ? "t.int" : "t.number";
  const expected = kind === "integer" ? "an integer" : "a number";
  return defineType((scope) => {
    if (!scope.checkOptions(owner, options, OPTIONS)) return MISTAKEN;
    const { min = -Infinity, max = Infinity } = options;
    checkOrder(scope, owner, min, max);

    const check: Step = (input, walk) => {
      const value = rounded(input);
      if (typeof value !== "number") return walk.mismatch(expected, input);
      if (!Number.isFinite(value)) return walk.mismatch("a finite number", value, "out_of_range");
      if (kind === "integer" && !Number.isSafeInteger(value)) {
        if (!Number.isInteger(value)) return walk.mismatch(expected, value);
        return walk.mismatch("a safe integer", value, "out_of_range", "larger ones need BigInt");
      }
      if (value < min) return walk.mismatch(`at least ${min}`, value, "out_of_range");
      return value > max ? walk.mismatch(`at most ${max}`, value, "out_of_range") : value;
    };
    const shape = min === -Infinity && max === Infinity ? { kind } : undefined;
    return {
      name: kind,
      shape,
      read: check,
      write: check,
      describe: ({ target }) => ({
        ...(kind === "integer" ? describeInteger(Number.MAX_SAFE_INTEGER, target) : { type: kind }),
        ...(min > -Infinity && { minimum: min }),
        ...(max < Infinity && { maximum: max }),
      }),
      coerce: coerceNumber,
      isKey: true,
      isPrimitive: true,
    };
  });
}
