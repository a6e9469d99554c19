import type { AnyClass } from "../types.js";

/** The class that an object says it has. Data under the key `constructor` does not hide it. */
export function classOf(value: object): AnyClass | undefined {
  const stated: unknown = value.constructor;
  if (typeof stated === "function") return stated;
  const inherited: unknown = Reflect.getPrototypeOf(value)?.constructor;
  return typeof inherited === "function" ? inherited : undefined;
}
