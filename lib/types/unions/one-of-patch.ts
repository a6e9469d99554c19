import type { Codec } from "../../codec/codec.js";
import type { PatchVariant } from "../../codec/patching.js";
import { INVALID } from "../../codec/walk.js";
import { type Dictionary, getKey } from "../../json/value.js";
import { holderAt } from "../object/absent.js";
import { ownVariant, type Variant } from "./by-class.js";
import type { Origins } from "./origins.js";
import { areExclusive, contradicts, type Recogniser } from "./recognise.js";
import type { LiteralKey, Signature } from "./signature.js";
import { patchWhileItFits } from "./untagged.js";

/** An instance keeps its class, unless the patched JSON is another variant. */
export function patchOneOf(
  variants: readonly Variant[],
  recogniser: () => Recogniser,
  union: Pick<Codec, "read" | "write">,
  origins: Origins,
): PatchVariant {
  const whileItFits = patchWhileItFits(variants, origins);
  return (current, patch, patching, depth) => {
    const own = ownVariant(variants, current);
    if (!own) return undefined;
    const { signatures } = recogniser();
    const kept = signatures.filter(
      ({ variant, literals }) => variant === own && !literals.some((it) => isChangedBy(it, patch)),
    );
    if (kept.length === 0) return undefined;

    const keepsClass = ({ type }: Signature) => type !== undefined && current instanceof type;
    const rivals = signatures.filter(
      (other) => other.variant !== own && !kept.every((each) => areExclusive(each, other)),
    );
    if (rivals.length === 0 && kept.some(keepsClass))
      return patching.apply(own, current, patch, depth);

    if (rivals.some((rival) => namesKeyOnlyOf(rival, kept, patch))) {
      const result = patching.preview(union, current, patch, depth);
      if (result !== INVALID && ownVariant(variants, result) !== own) return undefined;
    }
    return whileItFits(current, patch, patching, depth);
  };
}

/** `null` removes a key, which only a required literal cannot do without. */
export function isChangedBy(literal: LiteralKey, patch: Dictionary): boolean {
  const change = getKey(holderAt(literal.parents, patch) ?? {}, literal.key);
  if (change !== null) return contradicts(literal, patch);
  return literal.isRequired && !literal.values.includes(null);
}

/** The instance's own class would pass over such a key in silence. */
function namesKeyOnlyOf(rival: Signature, own: readonly Signature[], patch: Dictionary): boolean {
  return [...rival.keys].some(
    (key) => getKey(patch, key) !== undefined && !own.some(({ keys }) => keys.has(key)),
  );
}
