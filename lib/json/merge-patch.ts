import { type Dictionary, getKey, isJsonObject, setKey } from "./value.js";

/** RFC 7396 on plain JSON. Changes neither argument. */
export function mergePatch(target: unknown, patch: unknown): unknown {
  if (!isJsonObject(patch)) return patch;
  const merged: Dictionary = isJsonObject(target) ? { ...target } : {};
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) Reflect.deleteProperty(merged, key);
    else if (value !== undefined) setKey(merged, key, mergePatch(getKey(merged, key), value));
  }
  return merged;
}
