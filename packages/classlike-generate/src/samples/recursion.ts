import { type Dictionary, getKey, isJsonObject } from "../library.js";
import { hasIdKeys } from "./maps.js";
import { countShared, overlap } from "./shape.js";
import { isTagKey } from "./tags.js";
import { differInType, keysOf, valuesByKey } from "./values.js";

// Long enough for a cycle through two other classes, as from a user to posts, comments and back.
const MAX_PATH = 3;

const RECURSIVE_KEY =
  /^(?:children|child|parent|replies|next|prev|previous|left|right|sub[-_A-Za-z]+s)$/;

/** The objects inside these, at any depth, that are of their own type. */
export function findNestedInstances(
  outer: readonly Dictionary[],
  isTaken: (object: Dictionary) => boolean,
): Dictionary[] {
  const all = new Set(outer);
  const paths = new Map<string, string[]>();
  const outerCount = all.size;
  // What is taken in may show further paths, as a tree's second level may have a new kind of node.
  for (let known = -1; known < paths.size;) {
    known = paths.size;
    const objects = [...all];
    for (const path of findRecursivePaths(valuesByKey(objects), objects, [])) {
      paths.set(JSON.stringify(path), path);
    }
    for (const object of all) {
      const inner = [...paths.values()].flatMap((path) => follow(object, path));
      for (const each of inner) if (!isTaken(each)) all.add(each);
    }
  }
  return [...all].slice(outerCount);
}

function findRecursivePaths(
  outer: ReadonlyMap<string, unknown[]>,
  objects: readonly Dictionary[],
  path: readonly string[],
): string[][] {
  return [...valuesByKey(objects)].flatMap(([key, values]) => {
    const [inner, longer] = [values.flatMap(objectsIn), [...path, key]];
    if (inner.length === 0) return [];
    if (isSameType(outer, inner, longer)) return [longer];
    return longer.length < MAX_PATH ? findRecursivePaths(outer, inner, longer) : [];
  });
}

function isSameType(
  outer: ReadonlyMap<string, unknown[]>,
  objects: readonly Dictionary[],
  [first = "", ...deeper]: readonly string[],
): boolean {
  const [outerKeys, innerKeys] = [new Set(outer.keys()), keysOf(objects)];
  const shared = countShared(innerKeys, outerKeys);
  if (shared === 0) return false;
  const inner = valuesByKey(objects);
  const hasSharedTag = [...inner].some(([key, values]) => {
    const tags = isTagKey(key) && values.length === objects.length && new Set(outer.get(key));
    return tags && values.some((value) => typeof value === "string" && tags.has(value));
  });
  if (hasSharedTag && deeper.length === 0) return true;

  if ([...inner].some(([key, values]) => differInType(values, outer.get(key) ?? []))) return false;
  const likeness = overlap(innerKeys, outerKeys);
  // It repeats the key that led to it, so the cycle is there to see.
  if (innerKeys.has(first)) return likeness >= 0.5 && (shared > 1 || RECURSIVE_KEY.test(first));
  // Or it is a leaf, which has the rest of the keys.
  if (deeper.length > 0 || shared < innerKeys.size) return false;
  if (RECURSIVE_KEY.test(first)) return likeness >= 0.5;
  // Under any other key, only an outer object that is a leaf too shows that one can be.
  const branches = outer.get(first)?.filter((value) => objectsIn(value).length > 0) ?? [];
  const hasOuterLeaf = [...outer.values()].some(({ length }) => length > branches.length);
  return hasOuterLeaf && shared >= 3 && likeness >= 0.75;
}

function follow(object: Dictionary, path: readonly string[]): Dictionary[] {
  return path.reduce(
    (objects, key) => objects.flatMap((each) => objectsIn(getKey(each, key))),
    [object],
  );
}

/** The objects that a value is or holds, through arrays and maps. */
function objectsIn(value: unknown): Dictionary[] {
  if (Array.isArray(value)) return value.flatMap(objectsIn);
  if (!isJsonObject(value) || Object.keys(value).length === 0) return [];
  return hasIdKeys(value) ? Object.values(value).flatMap(objectsIn) : [value];
}
