import { everyPair } from "../collections.js";
import { rounded } from "../library.js";
import { JSON_TYPES, type JsonTypes, typesOf } from "./json-types.js";
import type { SchemaNode } from "./node.js";
import {
  type Choice,
  choicesOf,
  declarationsOfKey,
  declaredKeysOf,
  listedValuesOf,
  partsOf,
  requiredKeysOf,
  restricts,
} from "./parts.js";

// How far to look into the choices within a choice.
const MAX_NESTING = 3;

/** A subclass may include the very union that lists it, and so has made that choice. */
export function isAlreadyMade({ branches }: Choice, parts: readonly SchemaNode[]): boolean {
  return branches.some(
    (branch) => branch.target && !restricts(branch) && parts.includes(branch.target),
  );
}

/**
 * Whether the branches only add rules to an object that is declared beside them, as in "one of
 * these two keys is required". A class for each would say the same thing several times.
 */
export function onlyAddsRules(choice: Choice, parts: readonly SchemaNode[]): boolean {
  const declared = declaredKeysOf(parts);
  const addsNoKey = (branch: SchemaNode) =>
    !branch.target &&
    choicesOf(branch).length === 0 &&
    declaredKeysOf(partsOf([branch])).every((key) => declared.includes(key));
  const isObject = (typesOf([choice.holder]) & ~JSON_TYPES.null) === JSON_TYPES.object;
  const isTagged = () => isExclusive(choice, parts, JSON_TYPES.object);
  return declared.length > 0 && isObject && choice.branches.every(addsNoKey) && !isTagged();
}

/** Whether no value can fit two branches, so that a plain union enforces `oneOf` in full. */
export function isExclusive(
  choice: Choice,
  parts: readonly SchemaNode[],
  types: JsonTypes,
): boolean {
  const required = requiredKeysOf(parts);

  const areDisjoint = (a: SchemaNode, b: SchemaNode, nesting: number): boolean => {
    const shared = types & typesOf([a]) & typesOf([b]);
    if (shared === 0 || listDifferentValues([a], [b])) return true;
    if (shared === JSON_TYPES.object && differInTag(partsOf([a]), partsOf([b]), required))
      return true;
    const allBranchesDiffer = (node: SchemaNode, other: SchemaNode) =>
      choicesOf(node.dereferenced).some(({ branches }) =>
        branches.every((branch) => areDisjoint(branch, other, nesting + 1)),
      );
    return nesting < MAX_NESTING && (allBranchesDiffer(a, b) || allBranchesDiffer(b, a));
  };
  return everyPair(choice.branches, (a, b) => areDisjoint(a, b, 0));
}

function differInTag(a: SchemaNode[], b: SchemaNode[], required: ReadonlySet<string>): boolean {
  return [...required, ...requiredKeysOf([...a, ...b])].some((key) =>
    listDifferentValues(declarationsOfKey(a, key), declarationsOfKey(b, key)),
  );
}

function listDifferentValues(a: readonly SchemaNode[], b: readonly SchemaNode[]): boolean {
  const ofA = listedValuesOf(partsOf(a))?.map(rounded);
  const ofB = ofA && listedValuesOf(partsOf(b))?.map(rounded);
  if (!ofA || !ofB || typesOf(a) & typesOf(b) & JSON_TYPES.null) return false;
  return ofA.every(
    (value) => (value === null || typeof value !== "object") && !ofB.includes(value),
  );
}
