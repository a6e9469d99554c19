import type { Codec } from "../../codec/codec.js";
import type { Coercion } from "../../codec/scope.js";
import type { FlatUnion, Spreader, TakenKeys } from "../../codec/spreader.js";
import { type Dictionary, getKey } from "../../json/value.js";
import { layOutSpreads, spreadOf } from "../object/spread-layout.js";
import { contradicts, Recogniser } from "./recognise.js";
import { declaredKeys, hasLiterals, jsonSignatures, type Signature } from "./signature.js";

export const unionSpreader: Spreader = { spreadOf, layOut: layOutSpreads, flattenUnion };

/** A flattened union takes the keys of the variant that the object is, and leaves the others'. */
function flattenUnion(union: Codec, coercion: Coercion): FlatUnion {
  const signatures = jsonSignatures([union], coercion);
  const recogniser = new Recogniser(signatures);
  const allKeys = declaredKeys(union);
  // The union must see every tag, also one that the chosen variant does not declare.
  const tags = signatures.flatMap(({ literals }) => literals.map((it) => it.parents[0] ?? it.key));
  const keysOf = (chosen: readonly Signature[]) => [
    ...tags,
    ...chosen.flatMap((it) => [...it.keys]),
  ];

  const keysIn = (json: Dictionary): TakenKeys => {
    const ranked = recogniser.ranked(json);
    const best = ranked[0];
    // With a bad tag, the other keys are no further issues.
    if (!best) return { keys: allKeys, isOpen: false };
    const isTagged = tags.length === 0 || tags.some((tag) => getKey(json, tag) !== undefined);
    return { keys: keysOf(ranked), isOpen: best.isOpen && isTagged };
  };

  const keysInPatch = (patch: Dictionary, current: unknown): TakenKeys => {
    const own = signatures.find(({ type }) => type && current?.constructor === type);
    const isRetagged = own?.literals.some((literal) => contradicts(literal, patch));
    if (own && hasLiterals(own) && !isRetagged) return { keys: keysOf([own]), isOpen: own.isOpen };
    const next = recogniser.selected(patch);
    // The old variant's keys too, since the patch may remove them.
    if (own && next) return { keys: keysOf([own, next]), isOpen: next.isOpen };
    return { keys: allKeys, isOpen: (next ?? own)?.isOpen ?? keysIn(patch).isOpen };
  };

  return { keys: allKeys, isOpen: signatures.some(({ isOpen }) => isOpen), keysIn, keysInPatch };
}
