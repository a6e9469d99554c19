// An argument may pass several pipes that would each map it, so results are remembered. By
// metatype first, since one object, such as the value of an enum, may be the result of several.
const results = new WeakMap<object, WeakSet<object>>();

/** Gives a primitive an identity, for as long as it travels through pipes. */
class Box {
  constructor(readonly value: unknown) {}
}

export function isResult(value: unknown, metatype: object): boolean {
  return results.get(metatype)?.has(value as object) ?? false;
}

export function remember(result: unknown, metatype: object): unknown {
  if (typeof result !== "object" || result === null) return result;
  results.set(metatype, (results.get(metatype) ?? new WeakSet()).add(result));
  return result;
}

export function box(result: unknown): object {
  return typeof result === "object" && result !== null ? result : new Box(result);
}

export function unbox(value: unknown): unknown {
  return value instanceof Box ? value.value : value;
}
