import type { Codec, UnionShortcuts } from "../../codec/codec.js";
import { isCatchAllFor, type Recogniser } from "./recognise.js";
import { hasLiterals, type Signature } from "./signature.js";

/** The cases in which `t.oneOf` does just what one variant does, though others might fit too. */
export function findShortcuts(recogniser: Recogniser): UnionShortcuts {
  const { key = "", byValue, signatures, areAllExclusive } = recogniser;
  const byLiteral = new Map<unknown, Codec>();
  const leaders = new Set<Signature>();
  for (const [value, possible] of byValue) {
    const leader = possible.find(hasLiterals);
    if (!leader || !possible.every((other) => other === leader || yields(other, leader))) continue;
    const tag = leader.literals.find((it) => it.key === key && it.parents.length === 0);
    // Of a key that text repeats, the variant's own code must refuse any other value.
    if (tag?.values.length !== 1 || tag.coerce) continue;
    byLiteral.set(value, leader.variant);
    if (tag.isRequired) leaders.add(leader);
  }

  const alwaysReadsBack = (variant: Codec) =>
    areAllExclusive ||
    !recogniser.hasLiterals ||
    signatures.every((each) => each.variant !== variant || leaders.has(each));
  return { key, byLiteral, alwaysReadsBack };
}

function yields(other: Signature, leader: Signature): boolean {
  return leader.literals.length === 1 && !hasLiterals(other) && isCatchAllFor(other, leader);
}
