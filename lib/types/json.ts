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
export const exactJson = jsonCodec(keepValue);

/** As `exactJson` reads, but takes the copy that `known` has of an array or an object. */
export function exactJsonReader(known: (input: unknown) => unknown): Step {
  const step: Step = (input, walk, depth) => known(input) ?? copyLevel(input, walk, depth);
  const copyLevel = copying(keepValue, step);
  return step;
}

/** Numbers with their very spelling, for what is only ever written back. */
export const verbatimJson = jsonCodec((text, walk) => new JsonNumber(withinDigitLimit(text, walk)));

/** Any JSON value. It is checked and copied, so the instance shares nothing with the input. */
export function json(options: JsonOptions = {}): Type<JsonValue> {
  return defineType((scope) => {
    const checked = scope.options("t.json", options, OPTIONS);
    if (!checked) return MISTAKEN;
    return checked.exact ? { ...exactJson, isExact: true } : plainJson;
  });
}

function jsonCodec(readExact: MapExact): Codec {
  return { name: "JSON", read: copying(readExact), write: copying(writeExactNumber) };
}

function copying(mapExact: MapExact, ofParts?: Step): Step {
  const step: Step = (input, walk, depth) => {
    if (input === null || typeof input === "string" || typeof input === "boolean") return input;
    if (typeof input === "number") return checkFinite(input, walk);
    if (Array.isArray(input)) return mapItems(input, part, walk, walk.descend(depth, step, input));
    if (isJsonObject(input) && isPlainObject(input))
      return mapValues(input, part, walk, walk.descend(depth, step, input));
    if (input instanceof JsonNumber) return mapExact(input.text, walk);
    return walk.mismatch("a JSON value", input);
  };
  const part = ofParts ?? step;
  return step;
}

function keepValue(text: string, walk: Walk): unknown {
  return numberKeepingValue(withinDigitLimit(text, walk));
}

function checkFinite(value: number, walk: Walk): unknown {
  return Number.isFinite(value) ? value : walk.mismatch(FINITE, value, "out_of_range");
}
