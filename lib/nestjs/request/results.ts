import type { PipeTransform } from "@nestjs/common";

// An argument may pass several pipes that would each map it, so results are remembered.
const metatypes = new WeakMap<object, unknown>();

/** Gives a primitive an identity, for as long as it travels through pipes. */
class Box {
  constructor(readonly value: unknown) {}
}

export function isResult(value: unknown, metatype: unknown): boolean {
  return metatypes.get(value as object) === metatype;
}

export function remember(result: unknown, metatype: unknown): unknown {
  if (typeof result === "object" && result !== null) metatypes.set(result, metatype);
  return result;
}

export function box(result: unknown): object {
  return typeof result === "object" && result !== null ? result : new Box(result);
}

/** The last pipe of an argument whose result may be in a box. */
export const unboxing: PipeTransform<unknown, unknown> = {
  transform: (value) => (value instanceof Box ? value.value : value),
};
