// Objects list the keys that are array indices first, in ascending order. Every engine must give
// one answer, so text is read and written as if it had passed through an object.

const INDEX = /^(?:0|[1-9]\d{0,9})$/;
const NO_INDEX = 2 ** 32 - 1;

/** The place of a key in an object. All keys that are no index share the last one. */
function rankOf(key: string): number {
  const first = key.length > 0 ? key.charCodeAt(0) : 0;
  const isNumber = first >= 0x30 && first <= 0x39 && INDEX.test(key);
  return isNumber ? Math.min(Number(key), NO_INDEX) : NO_INDEX;
}

export function isIndex(key: string): boolean {
  return rankOf(key) < NO_INDEX;
}

/** The positions of `keys` in the order that an object would give them, if that is another. */
function reordering(keys: readonly string[]): number[] | undefined {
  let previous = 0;
  for (const key of keys) {
    const rank = rankOf(key);
    if (rank < previous) {
      const ranks = keys.map(rankOf);
      return [...keys.keys()].sort((a, b) => (ranks[a] as number) - (ranks[b] as number));
    }
    previous = rank;
  }
  return undefined;
}

/** Brings `keys` into an object's order, and `values` with them. */
export function sortLikeObject(keys: string[], values: unknown[]): void {
  const order = reordering(keys);
  if (!order) return;
  const [oldKeys, oldValues] = [[...keys], [...values]];
  for (const [index, from] of order.entries()) {
    keys[index] = oldKeys[from] as string;
    values[index] = oldValues[from];
  }
}
