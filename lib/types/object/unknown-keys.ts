import type { KeyTree, ObjectShape } from "../../codec/codec.js";
import { INVALID, type Invalid, type Walk } from "../../codec/walk.js";
import { describeText } from "../../errors/describe.js";
import { findNearTwin } from "../../errors/near-twin.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../../json/value.js";
import { shared } from "../../model/registry.js";
import { verbatimJson } from "../json.js";

// Beside the instance, not on it: there a key can shadow nothing, and frozen instances work too.
export const keptKeys = shared("keptKeys", () => new WeakMap<object, Dictionary>());

/** Applies the class's policy, and returns the keys to keep, if any. */
export function readUnknownKeys(
  { unknownKeys, keys }: ObjectShape,
  json: Dictionary,
  walk: Walk,
  depth: number,
): Dictionary | Invalid | undefined {
  if (unknownKeys === "ignore") return undefined;
  return collect(json, keys, unknownKeys === "reject", walk, depth);
}

export function keep(instance: unknown, unknown: Dictionary | undefined): unknown {
  if (unknown && instance !== INVALID) keptKeys.set(instance as object, unknown);
  return instance;
}

/** Adds the keys kept for `value` to its JSON, and returns that. */
export function writeKeptKeys(
  { unknownKeys, keys }: ObjectShape,
  value: object,
  json: Dictionary,
  walk: Walk,
  depth: number,
): unknown {
  const kept = unknownKeys === "keep" ? keptKeys.get(value) : undefined;
  return !kept || restore(kept, keys, json, walk, depth) ? json : INVALID;
}

function collect(
  json: Dictionary,
  declared: KeyTree,
  rejects: boolean,
  walk: Walk,
  depth: number,
): Dictionary | Invalid | undefined {
  let kept: Dictionary | undefined;
  let isValid = true;
  for (const key of Object.keys(json)) {
    const input = json[key];
    const subtree = declared.get(key);
    let value: unknown;
    if (subtree && isJsonObject(input)) {
      const inner = walk.descend(depth) as number;
      value = walk.at([key], () => collect(input, subtree, rejects, walk, inner)) ?? {};
    } else if (subtree && input === null) {
      // In a patch, this removes the keys that are kept below it.
      value = null;
    } else if (declared.has(key) || input === undefined) {
      continue;
    } else {
      value = rejects
        ? reject(key, declared, walk)
        : walk.visit(verbatimJson.read, input, key, depth);
    }
    if (value === INVALID && !walk.explains) return INVALID;
    if (value === INVALID) isValid = false;
    else if (!rejects) setKey((kept ??= {}), key, value);
  }
  return isValid ? kept : INVALID;
}

function reject(key: string, declared: KeyTree, walk: Walk): Invalid {
  if (!walk.explains) return INVALID;
  const twin = findNearTwin(key, [...declared.keys()]);
  const hint = twin === undefined ? "" : `; did you mean ${describeText(twin)}?`;
  return walk.at([key], () => walk.fail("unknown_key", `is not a known key${hint}`));
}

/** The instance may be written as another class than it was read as, so declared keys win. */
function restore(
  kept: Dictionary,
  declared: KeyTree,
  json: Dictionary,
  walk: Walk,
  depth: number,
): boolean {
  return Object.keys(kept).every((key) => {
    const [value, subtree] = [kept[key], declared.get(key)];
    if (subtree && isJsonObject(value)) {
      const parent = (getKey(json, key) ?? {}) as Dictionary;
      setKey(json, key, parent);
      const inner = walk.descend(depth) as number;
      return walk.at([key], () => restore(value, subtree, parent, walk, inner));
    }
    if (declared.has(key) || Object.hasOwn(json, key)) return true;
    const written = walk.visit(verbatimJson.write, value, key, depth);
    setKey(json, key, written);
    return written !== INVALID;
  });
}
