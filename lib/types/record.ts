import type { Codec } from "../codec/codec.js";
import { defineType } from "../codec/scope.js";
import { type Direction, INVALID, type Invalid, type Step, type Walk } from "../codec/walk.js";
import { type Dictionary, isJsonObject, isPlainObject, setKey } from "../json/value.js";
import { mappedClassOf } from "../model/class-model.js";
import type { Infer, Type, TypeLike } from "../model/type.js";
import { entriesSpreader } from "./object/spread-layout.js";
import { stringCodec } from "./string.js";
import { wrongKind } from "./wrong-kind.js";

/** A plain object with any keys, whose values are `V`. */
export function record<const V extends TypeLike>(value: V): Type<Record<string, Infer<V>>> {
  // Other libraries take the key's type first, which here would quietly stand for the values'.
  const hasKeyType = arguments.length === 2;
  return defineType((scope) =>
    hasKeyType
      ? scope.mistake("t.record takes one type.", "Write t.record(V), or t.map(K, V) for a Map.")
      : { ...recordCodec(scope.resolve(value)), spreader: entriesSpreader },
  );
}

export function recordCodec(value: Codec): Codec {
  const step =
    (direction: Direction): Step =>
    (input, walk, depth) =>
      holdsEntries(input, direction)
        ? mapValues(input, value[direction], walk, walk.descend(depth, codec, input))
        : refuseEntries(codec, input, walk);
  const codec: Codec = {
    name: `Record<string, ${value.name}>`,
    shape: { kind: "record", key: stringCodec, value },
    read: step("read"),
    write: step("write"),
    describe: (describer) => ({ type: "object", additionalProperties: describer.of(value) }),
    parts: () => [value],
  };
  return codec;
}

/**
 * Whether all of an object's keys are data. The members of an instance are not, and some may be
 * hidden. Input may come from a parser with a class of its own, so there only a mapped one counts.
 */
export function holdsEntries(input: unknown, direction: Direction): input is Dictionary {
  if (!isJsonObject(input)) return false;
  if (input.constructor === Object || isPlainObject(input)) return true;
  return direction === "read" && !mappedClassOf(input);
}

export function refuseEntries(codec: Codec, input: unknown, walk: Walk): Invalid {
  if (!isJsonObject(input)) return wrongKind(codec, "an object", input, walk);
  return walk.mismatch(
    "an object",
    input,
    "invalid_type",
    "an instance needs its class as the type",
  );
}

/** A key whose value is undefined counts as absent, as it does for `JSON.stringify`. */
export function mapValues(
  input: Dictionary,
  step: Step,
  walk: Walk,
  depth: number | Invalid,
): unknown {
  if (depth === INVALID) return INVALID;
  const results: Dictionary = {};
  let isValid = true;
  for (const key of Object.keys(input)) {
    const value = input[key];
    if (value === undefined) continue;
    const result = walk.visit(step, value, key, depth);
    if (result !== INVALID) setKey(results, key, result);
    else if (walk.explains) isValid = false;
    else return INVALID;
  }
  return isValid ? results : INVALID;
}
