import { JsonNumber, rounded } from "./number.js";
import type { Dictionary } from "./value.js";

/** Whether two pieces of checked JSON are equal, whatever the order of their keys. */
export function isSameJson(left: unknown, right: unknown): boolean {
  if (left instanceof JsonNumber && right instanceof JsonNumber) return left.text === right.text;
  if (!isContainer(left) || !isContainer(right)) return rounded(left) === rounded(right);
  const keys = Object.keys(left);
  return (
    Array.isArray(left) === Array.isArray(right) &&
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isSameJson(left[key], right[key]))
  );
}

function isContainer(json: unknown): json is Dictionary {
  return typeof json === "object" && json !== null && !(json instanceof JsonNumber);
}
