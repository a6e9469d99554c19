import type { ObjectShape } from "../../codec/codec.js";
import type { Kept, KeyTree } from "../../codec/keys.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { isSameJson } from "../../json/equal.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../../json/value.js";
import { attach, attachedTo } from "../attachments.js";
import { verbatimJson } from "../json.js";

const KEPT = Symbol.for("classlike.kept");

export function keptFor(value: object, name: symbol = KEPT): Kept | undefined {
  return attachedTo(value, name) as Kept | undefined;
}

export function setKept(value: object, kept: Kept | undefined, name: symbol = KEPT): void {
  attach(value, name, kept);
}

/** What an object of this type keeps, if these are its unknown keys. */
export function keptAs({ source, create }: ObjectShape, keys: Dictionary): Kept {
  const { view } = source;
  return { keys, pickedBy: view?.isPicked ? view.name : undefined, mayBeShared: !!create };
}

/** Gives a value that was just read its kept keys, and returns it. */
export function keep(value: unknown, kept: Kept | undefined, name: symbol = KEPT): unknown {
  if (!kept || value === INVALID) return value;
  // A `create` or a conversion may give one object to two documents, and then it is neither's.
  const earlier = kept.mayBeShared ? keptFor(value as object, name) : undefined;
  const isContested = earlier !== undefined && !isSameJson(earlier.keys, kept.keys);
  setKept(value as object, isContested ? { ...kept, keys: {} } : kept, name);
  return value;
}

/** A `t.pick` lists all that may pass, so it has no part in the keys that another type kept. */
export function mayUseKept({ source: { view } }: ObjectShape, kept: Kept | undefined): boolean {
  return !view?.isPicked || kept?.pickedBy === view.name;
}

/** Adds the keys kept for `value` to its JSON, and returns that. */
export function writeKeptKeys(
  shape: ObjectShape,
  value: object,
  json: Dictionary,
  walk: Walk,
  depth: number,
): unknown {
  const kept = shape.unknownKeys === "keep" ? keptFor(value) : undefined;
  if (!kept || !mayUseKept(shape, kept)) return json;
  return restore(kept.keys, shape.keys, json, walk, depth) ? json : INVALID;
}

/** The instance may be written as another class than it was read as, so declared keys win. */
function restore(
  kept: Dictionary,
  declared: KeyTree,
  json: Dictionary,
  walk: Walk,
  depth: number,
): boolean {
  for (const key of Object.keys(kept)) {
    const [value, subtree] = [kept[key], declared.get(key)];
    if (subtree && isJsonObject(value)) {
      const parent = (getKey(json, key) ?? {}) as Dictionary;
      setKey(json, key, parent);
      const inner = walk.descend(depth) as number;
      if (!walk.at([key], () => restore(value, subtree, parent, walk, inner))) return false;
    } else if ((subtree ? value === null : !declared.has(key)) && !Object.hasOwn(json, key)) {
      const written = walk.visit(verbatimJson.write, value, key, depth);
      if (written === INVALID) return false;
      setKey(json, key, written);
    }
  }
  return true;
}
