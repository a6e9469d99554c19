import type { ObjectShape } from "../../codec/codec.js";
import type { Kept, KeyTree } from "../../codec/keys.js";
import { INVALID, type Invalid, type Walk } from "../../codec/walk.js";
import { describeText, looksLikeJsonText } from "../../errors/describe.js";
import { findNearTwin } from "../../errors/near-twin.js";
import { type Dictionary, isJsonObject, setKey } from "../../json/value.js";
import { mappedClassOf } from "../../model/class-model.js";
import { verbatimJson } from "../json.js";
import { keptAs } from "./kept-keys.js";

/** Applies the class's policy, and returns what to keep, if anything. */
export function readUnknownKeys(
  shape: ObjectShape,
  json: Dictionary,
  walk: Walk,
  depth: number,
): Kept | Invalid | undefined {
  const { unknownKeys, keptAlways } = shape;
  if (unknownKeys === "ignore") return undefined;
  const keys = collect(json, shape.keys, unknownKeys === "reject", walk, depth);
  if (keys === undefined || keys === INVALID) return keys ?? keptAlways;
  return keptAs(shape, keptAlways ? { ...keptAlways.keys, ...keys } : keys);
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
    } else if (!rejects && mappedClassOf(json)) {
      // Its members are not keys that were sent, and some may be hidden.
      return walk.mismatch("an object", json, "invalid_type", "its other members cannot be kept");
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
  // A form parser makes one key of JSON text, which may hold a password.
  if (looksLikeJsonText(key)) return walk.fail("unknown_key", "has a key that is JSON text");
  const twin = findNearTwin(key, [...declared.keys()]);
  const hint = twin === undefined ? "" : `; did you mean ${describeText(twin)}?`;
  const params = twin === undefined ? undefined : { suggestion: twin };
  return walk.at([key], () => walk.fail("unknown_key", `is not a known key${hint}`, params));
}
