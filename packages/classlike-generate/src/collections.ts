export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) entryOf(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The value at `key`, which is made and stored if there is none. */
export function entryOf<Key, Value>(
  map: Pick<Map<Key, Value>, "get"> & { set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

export function everyPair<Item>(
  items: readonly Item[],
  holds: (a: Item, b: Item) => boolean,
): boolean {
  return items.every((a, index) => items.slice(0, index).every((b) => holds(a, b)));
}

/** For a pure function that large documents call with the same few texts again and again. */
export function memoised<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => entryOf(results, text, () => compute(text));
}
