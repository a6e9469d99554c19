import type { PatchVariant } from "../../codec/patching.js";
import { defineType } from "../../codec/scope.js";
import { INVALID } from "../../codec/walk.js";
import type { Infer, Type, TypeLike } from "../../model/type.js";
import { ownVariant, type Variant } from "./by-class.js";
import { firstMatching } from "./first-match.js";
import { Origins } from "./origins.js";

/** The first of these types that fits. An instance is written as the variant of its class. */
export function union<const Variants extends readonly TypeLike[]>(
  ...types: Variants
): Type<Infer<Variants[number]>> {
  return defineType((scope) => {
    if (types.length === 0)
      return scope.mistake("t.union has no variants.", "Give at least one type.");
    const variants = types.map((type) => ({ codec: scope.resolve(type) }));
    const codecs = variants.map(({ codec }) => codec);
    const matching = firstMatching(variants, undefined, new Origins(types, codecs, true));
    return { ...matching, patchVariant: patchWhileItFits(variants) };
  });
}

/** With no tag to say otherwise, an instance keeps its class if the patch fits that class. */
export function patchWhileItFits(variants: readonly Variant[]): PatchVariant {
  return (current, patch, { walk, isDryRun, apply, dryRun }, depth) => {
    const own = ownVariant(variants, current);
    if (!own) return undefined;
    const tryOut = () => dryRun().apply(own, current, patch, depth);
    const { result } = walk.attempt(tryOut, patch, depth);
    if (result === INVALID) return undefined;
    return isDryRun ? result : apply(own, current, patch, depth);
  };
}
