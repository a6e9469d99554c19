import { NEVER, unionOf } from "../model/build.js";
import type { Commented, TypeNode } from "../model/model.js";
import { lengths, lengthsOf } from "./bounds.js";
import { type Context, noteKeywords } from "./context.js";
import { includes, JSON_TYPES, typesOf } from "./json-types.js";
import type { SchemaNode } from "./node.js";
import { partsOf } from "./parts.js";

interface Items {
  /** The keyword of the schemas for the first positions. */
  readonly keyword: string;
  readonly prefix: readonly SchemaNode[];
  readonly rest: SchemaNode | undefined;
}

// An array whose last positions are optional is a union of tuples, up to this many.
const MAX_TUPLES = 4;

export function arrayType(
  parts: readonly SchemaNode[],
  site: Commented,
  context: Context,
): TypeNode {
  noteKeywords(["contains", "minContains", "maxContains", "unevaluatedItems"], parts, site);
  const all = parts.map(itemsOf);
  const schemasAt = (index: number) =>
    all.flatMap(({ prefix, rest }) => prefix[index] ?? rest ?? []);
  const prefixLength = Math.max(0, ...all.map(({ prefix }) => prefix.length));
  // One for each position of the prefix, and a last one for all that follow.
  const positions = Array.from({ length: prefixLength + 1 }, (_, index) =>
    context.translate(schemasAt(index), site),
  );

  const { minLength = 0, maxLength: stated = Infinity } = lengthsOf(parts, "Items") ?? {};
  const firstImpossible = positions.findIndex(({ kind }) => kind === "never");
  const maxLength = firstImpossible < 0 ? stated : Math.min(stated, firstImpossible);
  if (minLength > maxLength) return NEVER;

  const bounds = lengths(minLength, maxLength);
  const item = unionOf(positions.slice(0, maxLength));
  if (maxLength > 1 && parts.some(({ keywords }) => keywords.uniqueItems)) {
    const fitsSet = prefixLength === 0 && !bounds && comparesByValue(schemasAt(0));
    if (fitsSet) return { kind: "set", item };
    site.unenforced.add("uniqueItems");
  }
  if (maxLength <= prefixLength && maxLength - minLength < MAX_TUPLES) {
    const sizes = Array.from({ length: maxLength - minLength + 1 }, (_, more) => minLength + more);
    return unionOf(sizes.map((size) => ({ kind: "tuple", items: positions.slice(0, size) })));
  }
  for (const { keyword, prefix } of all) if (prefix.length > 0) site.unenforced.add(keyword);
  return { kind: "array", item, lengths: bounds };
}

function itemsOf(part: SchemaNode): Items {
  const [keyword, rest] = Array.isArray(part.keywords.items)
    ? ["items", "additionalItems"]
    : ["prefixItems", "items"];
  return { keyword, prefix: part.subschemas(keyword), rest: part.subschema(rest) };
}

/** A `Set` finds a repeated string or number, but not a repeated instance or date. */
function comparesByValue(nodes: readonly SchemaNode[]): boolean {
  const isConverted = partsOf(nodes).some(({ keywords: { format, oneOf, anyOf } }) =>
    Boolean(/^(?:date|date-time|byte)$/.test(format ?? "") || oneOf || anyOf),
  );
  const { string, number, boolean } = JSON_TYPES;
  return !isConverted && includes(string | number | boolean | JSON_TYPES.null, typesOf(nodes));
}
