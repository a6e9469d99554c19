import { entryOf } from "../collections.js";
import {
  decompose,
  type Dictionary,
  isJsonObject,
  JsonNumber,
  parseDateTime,
  parseDay,
} from "../library.js";
import type { Scalar } from "./shape.js";

const DAY = /^\d{4}-\d\d-\d\d$/;
const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,3}(\d*))?(?:Z|[+-]\d\d:?\d\d)$/;
// Any float can be printed with this many, so no more than these were meant as a float.
const FLOAT_DIGITS = 17;

/** Undefined for an array or an object. */
export function scalarOf(value: unknown): Scalar | undefined {
  if (value === null) return "null";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "number") return Number.isInteger(value) ? "integer" : "fraction";
  if (typeof value === "string") return scalarOfText(value);
  return value instanceof JsonNumber ? scalarOfDigits(value.text) : undefined;
}

function scalarOfText(text: string): Scalar {
  if (DAY.test(text)) return typeof parseDay(text) === "number" ? "day" : "text";
  const match = DATE_TIME.exec(text);
  const time = match && parseDateTime(text, true);
  // An offset can move a time out of the years that can be written back.
  if (typeof time !== "number" || !/^\d/.test(new Date(time).toISOString())) return "text";
  return Number(match?.[1] ?? 0) > 0 ? "preciseTime" : "dateTime";
}

function scalarOfDigits(text: string): Scalar {
  const number = Number(text);
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(number) ? "integer" : "bigint";
  const { digits } = decompose(text);
  const isLost = !Number.isFinite(number) || (number === 0 && digits !== "");
  return isLost || digits.length > FLOAT_DIGITS ? "decimal" : "fraction";
}

/** The name of its type in JSON. */
export function jsonTypeOf(value: unknown): string {
  if (value === null) return "null";
  if (value instanceof JsonNumber) return "number";
  return Array.isArray(value) ? "array" : typeof value;
}

export function valuesByKey(objects: readonly Dictionary[]): Map<string, unknown[]> {
  const byKey = new Map<string, unknown[]>();
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) entryOf(byKey, key, () => []).push(value);
  }
  return byKey;
}

export function keysOf(objects: readonly Dictionary[]): Set<string> {
  return new Set(objects.flatMap(Object.keys));
}

/** Whether two lists of values, nulls aside, have none of the same type. */
export function differInType(a: readonly unknown[], b: readonly unknown[]): boolean {
  const [ofA, ofB] = [a, b].map((values) => new Set(values.map(jsonTypeOf))) as [
    Set<string>,
    Set<string>,
  ];
  for (const types of [ofA, ofB]) types.delete("null");
  return ofA.size > 0 && ofB.size > 0 && ![...ofA].some((type) => ofB.has(type));
}

export function objectsAmong(values: readonly unknown[]): Dictionary[] {
  return values.filter(isJsonObject);
}
