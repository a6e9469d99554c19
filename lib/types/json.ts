import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import type { Step, Walk } from "../codec/walk.js";
import { JsonNumber, numberKeepingValue } from "../json/number.js";
import { isJsonObject, isPlainObject, type JsonValue } from "../json/value.js";
import { FLAG, type OptionRules } from "../model/option-rules.js";
import type { Type } from "../model/type.js";
import { mapItems } from "./array.js";
import { withinDigitLimit } from "./bigint.js";
import { writeExactNumber } from "./decimal.js";
import { FINITE } from "./number.js";
import { mapValues } from "./record.js";

/** Options of `t.json`. */
export interface JsonOptions {
  /** Keeps as a `JsonNumber` each number in a text that a float would change. */
  readonly exact?: boolean;
}

const OPTIONS: OptionRules<JsonOptions> = { exact: FLAG };

type MapExact = (text: string, walk: Walk) => unknown;

/** Numbers as `JSON.parse` gives them. */
export const plainJson = jsonCodec((text, walk) => checkFinite(Number(text), walk));

/** Numbers with their whole value: a `JsonNumber` where a plain one would differ. */
export const exactJson = jsonCodec((text, walk) =>
  numberKeepingValue(withinDigitLimit(text, walk)),
);

/** Numbers with their very spelling, for what is only ever written back. */
export const verbatimJson = jsonCodec((text, walk) => new JsonNumber(withinDigitLimit(text, walk)));

/** Any JSON value. It is checked and copied, so the instance shares nothing with the input. */
export function json(options: JsonOptions = {}): Type<JsonValue> {
  return defineType((scope) => {
    if (!scope.checkOptions("t.json", options, OPTIONS)) return MISTAKEN;
    return options.exact ? { ...exactJson, isExact: true } : plainJson;
  });
}

function jsonCodec(readExact: MapExact): Codec {
  const copy = (mapExact: MapExact): Step => {
    const step: Step = (input, walk, depth) => {
      if (input === null || typeof input === "string" || typeof input === "boolean") return input;
      if (typeof input === "number") return checkFinite(input, walk);
      if (Array.isArray(input))
        return mapItems(input, step, walk, walk.descend(depth, codec, input));
      if (isJsonObject(input) && isPlainObject(input)) {
        return mapValues(input, step, walk, walk.descend(depth, codec, input));
      }
      if (input instanceof JsonNumber) return mapExact(input.text, walk);
      return walk.mismatch("a JSON value", input);
    };
    return step;
  };
  const codec: Codec = { name: "JSON", read: copy(readExact), write: copy(writeExactNumber) };
  return codec;
}

function checkFinite(value: number, walk: Walk): unknown {
  return Number.isFinite(value) ? value : walk.mismatch(FINITE, value, "out_of_range");
}
