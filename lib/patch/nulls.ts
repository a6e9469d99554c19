import type { Field, Shape } from "../codec/codec.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { mergePatch } from "../json/merge-patch.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../json/value.js";
import { presentKey } from "../types/object/read.js";

export function admitsNull({ codec }: Field, walk: Walk, depth: number): boolean {
  return walk.attempt(codec.read, null, depth).result !== INVALID;
}

/** RFC 7396 drops every null. This keeps those of nullable fields, as a patch in place does. */
export function mergeAs(
  root: Shape | undefined,
  json: unknown,
  patch: unknown,
  walk: Walk,
  depth: number,
): Dictionary {
  const merged = mergePatch(json, patch) as Dictionary;
  restoreNulls(root, merged, patch, walk, depth);
  return merged;
}

export function restoreNulls(
  root: Shape | undefined,
  json: unknown,
  patch: unknown,
  walk: Walk,
  depth: number,
): void {
  const restore = (shape: Shape | undefined, merged: unknown, changes: unknown): void => {
    if (!isJsonObject(merged) || !isJsonObject(changes)) return;
    if (shape?.kind === "nullable") {
      restore(shape.inner.shape, merged, changes);
    } else if (shape?.kind === "tagged") {
      restore(shape.variants.get(getKey(merged, shape.tag) as string)?.shape, merged, changes);
    } else if (shape?.kind === "map" || shape?.kind === "record") {
      for (const [key, change] of Object.entries(changes))
        restore(shape.value.shape, getKey(merged, key), change);
    } else if (shape?.kind === "object") {
      for (const field of shape.fields) {
        if (field.flattened) restore(field.flattened, merged, changes);
        else if (field.spread?.kind === "union") restore(field.codec.shape, merged, changes);
        else restoreField(field, holderOf(field, merged), holderOf(field, changes));
      }
    }
  };

  const restoreField = (field: Field, merged: unknown, changes: unknown): void => {
    if (!isJsonObject(merged) || !isJsonObject(changes)) return;
    const key = presentKey(field, changes);
    if (key === undefined) return;
    if (changes[key] !== null) restore(field.codec.shape, getKey(merged, key), changes[key]);
    else if (admitsNull(field, walk, depth)) setKey(merged, key, null);
  };

  restore(root, json, patch);
}

/** The object that the field's path leads to, or whatever else stands in its way. */
export function holderOf({ parents }: Field, json: Dictionary): unknown {
  return parents.reduce<unknown>(
    (holder, parent) => (isJsonObject(holder) ? getKey(holder, parent) : holder),
    json,
  );
}
