import type { Codec } from "../codec/codec.js";
import { defineType } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";
import { describeChoices, describeValue } from "../errors/describe.js";
import { rounded } from "../json/number.js";
import { oneOfValues } from "../json/schema.js";
import type { Type } from "../model/type.js";
import { coerceBoolean } from "./boolean.js";
import { coerceNumber } from "./number.js";

/** A value that JSON can spell in one token. */
export type Literal = string | number | boolean | null;

/** Exactly this value. */
export function literal<const V extends Literal>(value: V): Type<V> {
  return defineType((scope) => {
    if (!isLiteral(value)) {
      return scope.mistake(
        `t.literal got ${describeValue(value)}.`,
        "Give a string, a finite number, a boolean or null.",
      );
    }
    const name = describeChoices([value]);
    const expected = { text: name, params: { values: [value] } };
    const check: Step = (input, walk) =>
      rounded(input) === value ? value : walk.mismatch(expected, input, "invalid_value");
    const only = new Map([[value, value]]);
    return {
      name,
      shape: { kind: "enum", values: only, wires: only },
      literals: [value],
      read: check,
      write: check,
      coerce: coerceToOneOf([value]),
      describe: () => oneOfValues([value]),
      jsonType: jsonTypeOf([value]),
      isKey: value !== null,
      isPrimitive: true,
    };
  });
}

export function isLiteral(value: unknown): value is Literal {
  return value === null || ["string", "boolean"].includes(typeof value) || Number.isFinite(value);
}

export function jsonTypeOf(choices: readonly unknown[]): Codec["jsonType"] {
  return (["number", "boolean"] as const).find((type) =>
    choices.every((choice) => typeof choice === type),
  );
}

export function coerceToOneOf(choices: readonly unknown[]): (input: unknown) => unknown {
  const known = new Set(choices);
  const hasNumbers = choices.some((choice) => typeof choice === "number");
  const hasBooleans = choices.some((choice) => typeof choice === "boolean");
  return (input) => {
    if (known.has(input)) return input;
    const number = hasNumbers ? coerceNumber(input) : input;
    return hasBooleans ? coerceBoolean(number) : number;
  };
}
