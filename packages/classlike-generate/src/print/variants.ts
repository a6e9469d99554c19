import type { TypeNode } from "../model/model.js";
import { partsOf, resolved } from "../model/traverse.js";

/**
 * A union takes the first variant that fits, so one that would change a value stands after those
 * that keep it. Bytes take a word for base64, and a number rounds a bigint.
 */
const READING_ORDER: readonly TypeNode["kind"][] = ["string", "bytes", "bigint", "number"];

export function inReadingOrder(variants: readonly TypeNode[]): readonly TypeNode[] {
  const kinds = new Map(variants.map((variant) => [variant, kindsIn(variant)]));
  const isAtRisk = [...kinds.values()].some((each) => each.has("bytes") || each.has("bigint"));
  const rankOf = (variant: TypeNode) =>
    READING_ORDER.findIndex((it) => kinds.get(variant)?.has(it));
  return isAtRisk ? variants.toSorted((a, b) => rankOf(a) - rankOf(b)) : variants;
}

/** Through aliases and containers, but not into classes. */
function kindsIn(type: TypeNode): Set<TypeNode["kind"]> {
  const reached = new Set([resolved(type)]);
  for (const each of reached) for (const part of partsOf(each)) reached.add(resolved(part));
  return new Set(Array.from(reached, ({ kind }) => kind));
}
