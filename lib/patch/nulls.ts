import type { Field } from "../codec/codec.js";
import type { VariantCodec } from "../codec/patching.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { mergePatch } from "../json/merge-patch.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../json/value.js";
import { presentKey } from "../types/object/read.js";

type Structure = Pick<VariantCodec, "shape" | "variantOf">;

export function admitsNull({ codec }: Field, walk: Walk, depth: number): boolean {
  return walk.attempt(codec.read, null, depth).result !== INVALID;
}

/** RFC 7396 drops every null. This keeps those of nullable fields, as a patch in place does. */
export function mergeAs(
  root: Structure,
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
  root: Structure,
  json: unknown,
  patch: unknown,
  walk: Walk,
  depth: number,
): void {
  const restore = (type: Structure | undefined, merged: unknown, changes: unknown): void => {
    if (!type || !isJsonObject(merged) || !isJsonObject(changes)) return;
    const { shape, variantOf } = type;
    if (variantOf) {
      restore(variantOf(merged), merged, changes);
    } else if (shape?.kind === "nullable") {
      restore(shape.inner, merged, changes);
    } else if (shape?.kind === "tagged") {
      restore(shape.variants.get(getKey(merged, shape.tag) as string), merged, changes);
    } else if (shape?.kind === "map" || shape?.kind === "record") {
      for (const [key, change] of Object.entries(changes))
        restore(shape.value, getKey(merged, key), change);
    } else if (shape?.kind === "object") {
      for (const field of shape.fields) {
        if (field.flattened) restore(field.codec, merged, changes);
        else if (field.spread?.kind === "union") restore(field.codec, merged, changes);
        else restoreField(field, holderOf(field, merged), holderOf(field, changes));
      }
    }
  };

  const restoreField = (field: Field, merged: unknown, changes: unknown): void => {
    if (!isJsonObject(merged) || !isJsonObject(changes)) return;
    const key = presentKey(field, changes);
    if (key === undefined) return;
    if (changes[key] !== null) restore(field.codec, getKey(merged, key), changes[key]);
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
