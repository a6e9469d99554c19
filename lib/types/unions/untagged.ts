import type { Codec } from "../../codec/codec.js";
import type { PatchVariant } from "../../codec/patching.js";
import { defineType } from "../../codec/scope.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import type { Infer, Type, TypeLike } from "../../model/type.js";
import { lastMisfit, measuringMisfit } from "../misfit.js";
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
    const origins = new Origins(types, codecs, true);
    const matching = firstMatching(variants, undefined, origins);
    return { ...matching, patchVariant: patchWhileItFits(variants, origins) };
  });
}

/** With no tag to say otherwise, a value stays the variant that it is while the patch fits that. */
export function patchWhileItFits(variants: readonly Variant[], origins: Origins): PatchVariant {
  return (current, patch, { walk, isDryRun, apply, fits }, depth) => {
    const own =
      ownVariant(variants, current) ?? ownEntries(variants, origins, current, walk, depth);
    if (!own || !fits(own, current, patch, depth)) return undefined;
    if (isDryRun) return current;
    const patched = apply(own, current, patch, depth);
    origins.note(own, patched);
    return patched;
  };
}

/** The variant that a value with no class is, if that is a record or a map. */
function ownEntries(
  variants: readonly Variant[],
  origins: Origins,
  value: object,
  walk: Walk,
  depth: number,
): Codec | undefined {
  if (!variants.some(({ codec }) => hasEntries(codec))) return undefined;
  const fitsExactly = ({ codec }: Variant) =>
    measuringMisfit(() => walk.attempt(codec.write, value, depth)).result !== INVALID &&
    !lastMisfit();
  const own = origins.of(value) ?? variants.find(fitsExactly)?.codec;
  return own && hasEntries(own) ? own : undefined;
}

function hasEntries({ shape }: Codec): boolean {
  if (shape?.kind === "nullable") return hasEntries(shape.inner);
  return shape?.kind === "record" || shape?.kind === "map";
}
