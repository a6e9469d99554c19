import type { JsonNumber } from "./number.js";

/** Plain JSON. A `JsonNumber` appears only where a JavaScript number would lose digits. */
export type JsonValue =
  null | boolean | number | string | JsonNumber | JsonValue[] | { [key: string]: JsonValue };

export type Dictionary = Record<string, unknown>;

/** Whether a value can stand for `{…}`: any object but an array, a date, a map and their like. */
export function isJsonObject(value: unknown): value is Dictionary {
  if (typeof value !== "object" || value === null) return false;
  if (value.constructor === Object) return true;
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** Whether an object has no class. Counts prototypes, so that other realms' objects pass too. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `JSON.stringify` would write all of a value as it is. */
export function isPlainJson(value: unknown, ancestors: readonly unknown[] = []): boolean {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (value === null) return true;
  if (ancestors.includes(value) || !(Array.isArray(value) || isPlainObject(value))) return false;
  return Object.values(value).every((part) => isPlainJson(part, [...ancestors, value]));
}

/** Whether every object seems to have this key, as with `constructor` and `__proto__`. */
export function isInheritedKey(key: string): boolean {
  return key in Object.prototype;
}

export function getKey(object: Dictionary, key: string): unknown {
  return isInheritedKey(key) && !Object.hasOwn(object, key) ? undefined : object[key];
}

/** Assigns an own key, even `__proto__`, and even where `Object.prototype` is frozen. */
export function setKey(object: Dictionary, key: string, value: unknown): void {
  if (isInheritedKey(key)) {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  } else {
    object[key] = value;
  }
}

/** A copy that inherits nothing, so that what an object lacks stays undefined. */
export function withoutPrototype<T extends object>(object: T): T {
  return Object.assign(Object.create(null) as T, object);
}

/** The built-in class of an object, such as "Date". Unlike `instanceof`, it crosses realms. */
export function builtInName(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isFormData(value: unknown): value is Iterable<readonly [string, unknown]> {
  const name = builtInName(value);
  return name === "FormData" || name === "URLSearchParams";
}
