import type { Codec, TaggedShape } from "../codec/codec.js";
import type { Patching, VariantCodec } from "../codec/patching.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { builtInName, type Dictionary, getKey, isJsonObject } from "../json/value.js";
import { verbatimJson } from "../types/json.js";
import { holdsEntries } from "../types/record.js";
import { Edits } from "./edits.js";
import { patchEntries } from "./entries.js";
import { mergeAs } from "./nulls.js";
import { patchObject } from "./object.js";

export function patching(walk: Walk, edits: Edits): Patching {
  const apply: Patching["apply"] = (codec, current, patch, depth) => {
    if (!isJsonObject(patch)) return codec.read(patch, walk, depth);
    const { shape } = codec;
    if (shape?.kind === "nullable") return apply(shape.inner, current, patch, depth);
    if (current === undefined || current === null)
      return readMerged(codec, undefined, patch, walk, depth);

    if (isJsonObject(current)) {
      if (shape?.kind === "object") return patchObject(shape, current, patch, self, depth);
      if (shape?.kind === "record" && holdsEntries(current, "write"))
        return patchEntries(shape, current, patch, self, depth);
      const variant = shape?.kind === "tagged" && keptVariant(shape, current, patch);
      if (variant) return apply(variant, current, patch, depth);
      const patched = (codec as VariantCodec).patchVariant?.(current, patch, self, depth);
      if (patched !== undefined) return patched;
    }
    if (shape?.kind === "map" && builtInName(current) === "Map") {
      return patchEntries(shape, current as Map<unknown, unknown>, patch, self, depth);
    }
    const json = codec.write(current, walk, depth);
    return json === INVALID ? INVALID : readMerged(codec, json, patch, walk, depth);
  };
  const dryRun = () => patching(walk, new Edits(true));
  const self = { walk, edits, isDryRun: edits.isDryRun, apply, dryRun, onCommit: edits.onCommit };
  return self;
}

function keptVariant(shape: TaggedShape, current: object, patch: Dictionary): Codec | undefined {
  const [tag, patchedTag] = [shape.tagOf(current), getKey(patch, shape.tag)];
  const staysTheSame = tag !== undefined && (patchedTag === undefined || patchedTag === tag);
  return staysTheSame ? shape.variants.get(tag) : undefined;
}

function readMerged(
  codec: Codec,
  json: unknown,
  patch: Dictionary,
  walk: Walk,
  depth: number,
): unknown {
  const checked = verbatimJson.read(patch, walk, depth);
  if (checked === INVALID) return INVALID;
  const merged = mergeAs(codec.shape, json, checked, walk, depth);
  // A new value may require its nulls in a type whose fields are out of sight, such as `t.union`.
  for (const candidate of json === undefined ? [merged, checked] : []) {
    const { result } = walk.attempt(codec.read, candidate, depth);
    if (result !== INVALID) return result;
  }
  return codec.read(merged, walk, depth);
}
