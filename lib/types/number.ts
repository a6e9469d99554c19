import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import { INVALID, type Step } from "../codec/walk.js";
import { isNumberText, numberKeepingText, rounded } from "../json/number.js";
import { isOpenApi, type JsonSchema, type AnySchemaTarget } from "../json/schema.js";
import type { Type } from "../model/type.js";
import {
  checkRange,
  describeRules,
  givenRules,
  NUMBER_OPTIONS,
  type NumberOptions,
  ruleCheck,
} from "./number-rules.js";

export type { NumberOptions };

type Kind = "number" | "integer";

export const FINITE = { text: "a finite number", params: { reason: "not-finite" } };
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
export function describeInteger(reach: number, target: AnySchemaTarget): JsonSchema {
  return { type: "integer", ...(!isOpenApi(target) && { minimum: -reach, maximum: reach }) };
}

function numeric(owner: string, kind: Kind, given: NumberOptions): Type<number> {
  return defineType((scope) => {
    const options = scope.options(owner, given, NUMBER_OPTIONS);
    if (!options) return MISTAKEN;
    const plain = numberCodec(kind);
    if (givenRules(options).length === 0) return plain;
    checkRange(scope, owner, kind, options);

    const { min = -Infinity, max = Infinity, ...others } = options;
    const isJustRange = givenRules(others).length === 0;
    const checkRules = ruleCheck(options);
    const check: Step = (input, walk, depth) => {
      const value = plain.read(input, walk, depth);
      return typeof value === "number" ? checkRules(value, walk) : INVALID;
    };
    return {
      ...plain,
      shape: isJustRange
        ? { kind: "bounded number", isInteger: kind === "integer", min, max }
        : undefined,
      read: check,
      write: check,
      describe: (describer) => describeRules(describer.of(plain), options),
    };
  });
}

export function numberCodec(kind: Kind): Codec {
  const isInteger = kind === "integer";
  const expected = isInteger ? "an integer" : "a number";
  const check: Step = (input, walk) => {
    const value = rounded(input);
    if (typeof value !== "number") return walk.mismatch(expected, input);
    if (!Number.isFinite(value)) return walk.mismatch(FINITE, value, "out_of_range");
    if (isInteger && !Number.isSafeInteger(value)) {
      if (!Number.isInteger(value)) return walk.mismatch(expected, value);
      return walk.mismatch(SAFE, value, "out_of_range", "larger ones need BigInt");
    }
    return value;
  };
  return {
    name: kind,
    shape: { kind },
    read: check,
    write: check,
    describe: ({ target }) =>
      isInteger ? describeInteger(Number.MAX_SAFE_INTEGER, target) : { type: kind },
    coerce: coerceNumber,
    jsonType: "number",
    isKey: true,
    isPrimitive: true,
  };
}
