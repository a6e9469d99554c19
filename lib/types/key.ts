import type { Codec } from "../codec/codec.js";
import type { Scope } from "../codec/scope.js";
import { INVALID, type Invalid, type Step, type Walk } from "../codec/walk.js";
import { modelOf } from "../model/class-model.js";
import { isClass } from "../model/type.js";

/** As a key, a `@MapKey` class is its string, even if it is an object with fields elsewhere. */
export function keyTypeOf(type: unknown): unknown {
  const model = isClass(type) ? modelOf(type) : undefined;
  return model?.mapKey && model.mistakes.length === 0 ? model.scalarType : type;
}

export function resolveKey(type: unknown, scope: Scope): Codec {
  const key = scope.resolve(keyTypeOf(scope.unwrap(type)));
  if (key.isKey || key.shape?.kind === "dynamic") return key;
  return scope.mistake(
    `${key.name} cannot be the key of a map.`,
    "Use text, a number, a bigint, a date, an enum, or a class with @MapKey({ toKey, fromKey }).",
  );
}

export function readKey(key: Codec, text: string, walk: Walk, depth: number): unknown {
  const json = key.coerce ? key.coerce(text) : text;
  if (!walk.explains) return key.read(json, walk, depth);
  return walk.at([text], () => explainKey(key.read, json, walk, depth));
}

export function writeKey(key: Codec, value: unknown, walk: Walk, depth: number): string | Invalid {
  const wire = walk.explains
    ? explainKey(key.write, value, walk, depth)
    : key.write(value, walk, depth);
  return wire === INVALID ? INVALID : String(wire);
}

/** Two dates are never the same object, so keys are compared as they are written, if they can be. */
export function identityOfKey(key: Codec, value: unknown, walk: Walk, depth: number): unknown {
  const wire = walk.explains
    ? walk.attempt(key.write, value, depth).result
    : key.write(value, walk, depth);
  return wire === INVALID ? value : String(wire);
}

/** A key shares its path with its value, so the message must say which of them is bad. */
function explainKey(step: Step, input: unknown, walk: Walk, depth: number): unknown {
  const { result, issues } = walk.attempt(step, input, depth);
  for (const { code, message, params, variants } of issues)
    walk.fail(code, `bad key: ${message}`, { ...params, inKey: true }, variants);
  return result;
}
