import type { Codec, TaggedShape } from "../codec/codec.js";
import type { Patching, VariantCodec } from "../codec/patching.js";
import { INVALID } from "../codec/walk.js";
import { builtInName, type Dictionary, getKey, isJsonObject } from "../json/value.js";
import { isInstance } from "../types/object/layout.js";
import { holdsEntries } from "../types/record.js";
import { Edits } from "./edits.js";
import { patchEntries } from "./entries.js";
import { patchObject } from "./object.js";
import type { Rebuilder } from "./rebuild.js";

/** Whether a part of the patch fits a value, by the part and then the codec. */
export type Verdicts = Map<object, Map<Codec, Verdict>>;

interface Verdict {
  readonly current: object;
  readonly fits: boolean;
}

export function patching(
  rebuilder: Rebuilder,
  verdicts: Verdicts,
  edits: Edits,
  isTrial = false,
): Patching {
  const { walk } = rebuilder;

  const apply: Patching["apply"] = (codec, current, patch, depth) => {
    if (!isJsonObject(patch)) return codec.read(patch, walk, depth);
    const isObject = typeof current === "object" && current !== null;
    const patched = isObject ? inPlace(codec, current, patch, depth) : undefined;
    return patched === undefined
      ? rebuilder.rebuild(codec, current, patch, depth, isTrial)
      : patched;
  };

  const inPlace = (codec: VariantCodec, current: object, patch: Dictionary, depth: number) => {
    const { shape } = codec;
    if (shape?.kind === "nullable") return apply(shape.inner, current, patch, depth);
    if (shape?.kind === "object" && (isJsonObject(current) || isInstance(shape, current)))
      return patchObject(shape, current, patch, self, depth);
    if (shape?.kind === "record" && holdsEntries(current, "write"))
      return patchEntries(shape, current, patch, self, depth);
    if (shape?.kind === "map" && builtInName(current) === "Map")
      return patchEntries(shape, current as Map<unknown, unknown>, patch, self, depth);
    const variant = shape?.kind === "tagged" && keptVariant(shape, current, patch);
    if (variant) return apply(variant, current, patch, depth);
    return codec.patchVariant?.(current, patch, self, depth);
  };

  const fits: Patching["fits"] = (codec, current, patch, depth) => {
    let byCodec = verdicts.get(patch);
    if (!byCodec) verdicts.set(patch, (byCodec = new Map<Codec, Verdict>()));
    let verdict = byCodec.get(codec);
    if (verdict?.current !== current) {
      const trial = isTrial ? self : patching(rebuilder, verdicts, new Edits(true), true);
      const { result } = walk.attempt(
        () => trial.apply(codec, current, patch, depth),
        patch,
        depth,
      );
      byCodec.set(codec, (verdict = { current, fits: result !== INVALID }));
    }
    return verdict.fits;
  };

  const preview: Patching["preview"] = (codec, current, patch, depth) =>
    walk.attempt(() => rebuilder.rebuild(codec, current, patch, depth, true), patch, depth).result;

  const { isDryRun, onCommit } = edits;
  const self = { walk, edits, isDryRun, apply, fits, preview, onCommit };
  return self;
}

function keptVariant(shape: TaggedShape, current: object, patch: Dictionary): Codec | undefined {
  const [tag, patchedTag] = [shape.tagOf(current), getKey(patch, shape.tag)];
  const staysTheSame = tag !== undefined && (patchedTag === undefined || patchedTag === tag);
  return staysTheSame ? shape.variants.get(tag) : undefined;
}
