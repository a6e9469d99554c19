import type { ArgumentType } from "../declarations.js";

// An argument may pass several pipes that would each map it, so results are remembered. By type
// first, since one object, such as the value of an enum, may be the result of several.
const results = new WeakMap<object, WeakSet<object>>();

/** Gives a primitive an identity, for as long as it travels through pipes. */
class Box {
  constructor(readonly value: unknown) {}
}

export function isResult(value: unknown, type: ArgumentType): boolean {
  return results.get(identityOf(type))?.has(value as object) ?? false;
}

export function remember(result: unknown, type: ArgumentType): unknown {
  if (typeof result !== "object" || result === null) return result;
  const identity = identityOf(type);
  results.set(identity, (results.get(identity) ?? new WeakSet()).add(result));
  return result;
}

/** The same for every call with one argument. */
export function identityOf(type: ArgumentType): object {
  return type.isDeclared ? type : type.type;
}

export function box(result: unknown): object {
  return typeof result === "object" && result !== null ? result : new Box(result);
}

export function unbox(value: unknown): unknown {
  return value instanceof Box ? value.value : value;
}
