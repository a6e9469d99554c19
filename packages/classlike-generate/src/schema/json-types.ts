import { rounded } from "../library.js";
import { KEYWORDS_OF } from "./keywords.js";
import type { SchemaNode } from "./node.js";
import { choicesOf, includedBy, listedValuesOf } from "./parts.js";

/** A set of JSON's types, as bits. */
export type JsonTypes = number;

const [INTEGER, FRACTION] = [1, 2];

export const JSON_TYPES = {
  integer: INTEGER,
  number: INTEGER | FRACTION,
  string: 4,
  boolean: 8,
  array: 16,
  object: 32,
  null: 64,
  file: 4,
  any: 127,
} as const;

export function includes(types: JsonTypes, others: JsonTypes): boolean {
  return (types & others) === others;
}

export function typeOfValue(exact: unknown): JsonTypes {
  const value = rounded(exact);
  if (value === null) return JSON_TYPES.null;
  if (typeof value === "number") return Number.isInteger(value) ? INTEGER : FRACTION;
  return JSON_TYPES[Array.isArray(value) ? "array" : (typeof value as "string" | "object")];
}

/**
 * The types that a value of all these schemas can have. To JSON Schema, `properties` without
 * `type` allows a string too. Authors seldom mean that, so the keywords may tell instead.
 */
export function typesOf(nodes: readonly SchemaNode[]): JsonTypes {
  const stated = intersection(nodes.map(statedTypes));
  if (stated !== JSON_TYPES.any) return stated;
  return intersection(nodes.map(impliedTypes)) || stated;
}

const statedTypes = combining(ownTypes);

const impliedTypes = combining((node) => {
  const { isOpenApi, assumesObjects } = node.file.dialect;
  if (!isOpenApi && !(assumesObjects && "properties" in node.keywords)) return ownTypes(node);
  const families = Object.entries(KEYWORDS_OF).filter(([, keywords]) =>
    keywords.some((keyword) => keyword in node.keywords),
  );
  const implied = union(families.map(([name]) => JSON_TYPES[name as keyof typeof KEYWORDS_OF]));
  return ownTypes(node) === JSON_TYPES.any && implied ? implied : ownTypes(node);
});

function ownTypes(node: SchemaNode): JsonTypes {
  if (node.value === false) return 0;
  const names = [node.keywords.type ?? "any"].flat() as (keyof typeof JSON_TYPES)[];
  const values = listedValuesOf([node]);
  const named = union(names.map((name) => JSON_TYPES[name]));
  return values ? named & union(values.map(typeOfValue)) : named;
}

/** Extends a rule for one schema's own keywords to what it includes and chooses from. */
function combining(own: (node: SchemaNode) => JsonTypes): (node: SchemaNode) => JsonTypes {
  const known = new WeakMap<SchemaNode, JsonTypes>();
  return function typesOfNode(node): JsonTypes {
    const found = known.get(node);
    if (found !== undefined) return found;
    const { nullable, "x-nullable": extension } = node.keywords;
    const added = nullable === true || extension === true ? JSON_TYPES.null : 0;
    // This is the answer for a cycle that comes back here.
    known.set(node, own(node) | added);
    const types = intersection([
      own(node),
      ...includedBy(node).map(typesOfNode),
      ...choicesOf(node).map(({ branches }) => union(branches.map(typesOfNode))),
    ]);
    known.set(node, types | added);
    return types | added;
  };
}

function union(sets: readonly JsonTypes[]): JsonTypes {
  return sets.reduce((all, each) => all | each, 0);
}

function intersection(sets: readonly JsonTypes[]): JsonTypes {
  return sets.reduce((all, each) => all & each, JSON_TYPES.any);
}
