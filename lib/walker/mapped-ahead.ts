// A generated reader that fails late in a long array has mapped the items before the fault. They
// need not be parsed and mapped again in order to explain it.
import { INVALID } from "../codec/walk.js";

const resultsOf = new WeakMap<readonly unknown[], readonly unknown[]>();

/** The start of a JSON array, in which nothing but these results stands for the items. */
export function standInsFor(results: readonly unknown[]): unknown[] {
  const items = new Array<unknown>(results.length).fill(INVALID);
  resultsOf.set(items, results);
  return items;
}

/** Copies the results that the first items stand in for, and returns how many there are. */
export function copyMappedAhead(items: readonly unknown[], results: unknown[]): number {
  const known = items[0] === INVALID ? (resultsOf.get(items) ?? []) : [];
  for (let index = 0; index < known.length; index++) results[index] = known[index];
  return known.length;
}
