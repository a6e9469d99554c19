import type { Infer, Type, TypeLike } from "../../model/type.js";
import { INVALID } from "../../codec/codec.js";
import { Edits } from "../../patch/edits.js";
import { patching, type PatchVariant } from "../../patch/patch.js";
import { defineType } from "../../codec/scope.js";
import { ownVariant, type Variant } from "./by-class.js";
import { tryingInTurn } from "./in-turn.js";

/** The first of these types that fits. An instance is written as the variant of its class. */
export function union<const Variants extends readonly TypeLike[]>(
  ...types: Variants
): Type<Infer<Variants[number]>> {
  return defineType((scope) => {
    if (types.length === 0)
      return scope.mistake("t.union has no variants.", "Give at least one type.");
    const variants = types.map((type) => ({ codec: scope.resolve(type) }));
    return { ...tryingInTurn(variants), patchVariant: patchWhileItFits(variants) };
  });
}

/** With no tag to say otherwise, an instance keeps its class if the patch fits that class. */
function patchWhileItFits(variants: readonly Variant[]): PatchVariant {
  return (current, patch, { walk, edits, apply }, depth) => {
    const own = ownVariant(variants, current);
    if (!own) return undefined;
    const rehearse = () => patching(walk, new Edits(true)).apply(own, current, patch, depth);
    const { result } = walk.attempt(rehearse, patch, depth);
    if (result === INVALID) return undefined;
    return edits.isRehearsal ? result : apply(own, current, patch, depth);
  };
}
