import type { EntriesShape } from "../codec/codec.js";
import type { Patching } from "../codec/patching.js";
import { INVALID } from "../codec/walk.js";
import { type Dictionary, setKey } from "../json/value.js";
import { readKey, writeKey } from "../types/key.js";
import { holdsEntries } from "../types/record.js";

/** Patches a copy of a map or a record. `null` removes an entry. */
export function patchEntries(
  shape: EntriesShape,
  current: Map<unknown, unknown> | Dictionary,
  patch: Dictionary,
  { walk, apply }: Patching,
  depth: number,
): unknown {
  if (!holdsEntries(patch, "read")) return walk.mismatch("an object", patch);
  const inner = walk.descend(depth) as number;
  const canonical = (key: unknown) =>
    key === INVALID ? INVALID : writeKey(shape.key, key, walk, inner);
  const existing =
    shape.kind === "map" ? (current as Map<unknown, unknown>) : Object.entries(current);
  const entries = new Map(Array.from(existing, (entry) => [canonical(entry[0]), entry]));

  let isValid = !entries.has(INVALID);
  for (const [text, change] of Object.entries(patch)) {
    if (change === undefined) continue;
    const key = readKey(shape.key, text, walk, inner);
    const name = canonical(key);
    if (name === INVALID) {
      isValid = false;
    } else if (change === null) {
      entries.delete(name);
    } else {
      const [oldKey = key, oldValue] = entries.get(name) ?? [];
      const value = walk.at([text], () => apply(shape.value, oldValue, change, inner));
      entries.set(name, [oldKey, value]);
      isValid &&= value !== INVALID;
    }
  }
  if (!isValid) return INVALID;
  if (shape.kind === "map") return new Map(entries.values());
  const record: Dictionary = {};
  for (const [key, value] of entries.values()) setKey(record, key as string, value);
  return record;
}
