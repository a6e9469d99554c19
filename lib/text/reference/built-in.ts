import type { Limits } from "../../codec/limits.js";
import { INVALID } from "../../codec/walk.js";
import { mayNestTooDeeply, survey } from "./survey.js";

/** `JSON.parse` follows nesting until the memory is full. This much of it takes some 100 MB. */
const MAX_UNCHECKED_DEPTH = 1_000_000;

/**
 * `JSON.parse` within the depth limit, or `INVALID`. It looks at the depth afterwards, as that costs
 * a twentieth of parsing, and to survey the text beforehand costs half.
 */
export function parseBuiltIn(text: string, limits: Limits): unknown {
  const { maxDepth } = limits;
  if (
    text.length > 2 * MAX_UNCHECKED_DEPTH &&
    mayNestTooDeeply(text, MAX_UNCHECKED_DEPTH) &&
    survey(text, limits, false).isUnbalanced
  )
    return INVALID;
  try {
    const json: unknown = JSON.parse(text);
    const isTooDeep =
      isContainer(json) && !isSurelyShallow(text, maxDepth) && nestsDeeper(json, maxDepth);
    return isTooDeep ? INVALID : json;
  } catch {
    return INVALID;
  }
}

/** It is short, or has few containers. To count them only pays while they are far apart. */
function isSurelyShallow(text: string, maxDepth: number): boolean {
  const few = Math.min(maxDepth, text.length >> 11);
  return text.length <= 2 * maxDepth || !mayNestTooDeeply(text, few);
}

function nestsDeeper(container: object, depth: number): boolean {
  if (depth === 0) return true;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item: unknown = container[index];
      if (isContainer(item) && nestsDeeper(item, depth - 1)) return true;
    }
    return false;
  }
  for (const key in container) {
    const value = (container as Record<string, unknown>)[key];
    if (
      isContainer(value) &&
      Object.prototype.hasOwnProperty.call(container, key) &&
      nestsDeeper(value, depth - 1)
    )
      return true;
  }
  return false;
}

function isContainer(json: unknown): json is object {
  return typeof json === "object" && json !== null;
}
