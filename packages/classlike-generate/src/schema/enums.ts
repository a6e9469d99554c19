import { distinct } from "../collections.js";
import { JsonNumber, rounded } from "../library.js";
import { JSON_VALUE, literal, NEVER, NULL, unionOf } from "../model/build.js";
import type { Commented, Literal, TypeNode } from "../model/model.js";
import { boundsOf, fitsBounds, fitsLength, lengthsOf } from "./bounds.js";
import { noteKeywords } from "./context.js";
import { includes, JSON_TYPES, type JsonTypes, typeOfValue } from "./json-types.js";
import type { SchemaNode } from "./node.js";
import { compilePattern } from "./pattern.js";

/** The type of a schema that lists its values, with `enum` or `const`. */
export function enumType(
  listed: readonly unknown[],
  parts: readonly SchemaNode[],
  { types, isStrict }: { types: JsonTypes; isStrict: boolean },
  site: Commented,
): TypeNode {
  const values = listed.filter(
    (value) => includes(types, typeOfValue(value)) && fitsOtherKeywords(rounded(value), parts),
  );
  const loose = values.flatMap((value) => looseTypeOf(value) ?? []);
  if (loose.length > 0) noteKeywords(["enum", "const"], parts, site);
  noteKeywords(["multipleOf"], parts, site);

  const literals = distinct(
    values.filter((value) => value !== null && !looseTypeOf(value)).map(rounded),
  ) as Literal[];
  const isOpen = !isStrict && !parts.some(({ keywords }) => "const" in keywords);
  const nulls = includes(types, JSON_TYPES.null) ? [NULL] : [];
  return unionOf([literalsType(literals, isOpen), ...loose, ...nulls]);
}

function literalsType(values: readonly Literal[], isOpen: boolean): TypeNode {
  if (values.length === 0) return NEVER;
  if (values.some((value) => typeof value !== "boolean")) return { kind: "enum", values, isOpen };
  return values.length === 2 ? { kind: "boolean" } : literal(values[0] === true);
}

/** The nearest type for a value that no literal can stand for. */
function looseTypeOf(value: unknown): TypeNode | undefined {
  if (value instanceof JsonNumber) {
    const number = Number(value.text);
    if (/^-?\d+$/.test(value.text) && !Number.isSafeInteger(number)) return { kind: "bigint" };
    return Number.isFinite(number) ? undefined : { kind: "decimal" };
  }
  if (typeof value !== "object" || value === null) return undefined;
  return { kind: Array.isArray(value) ? "array" : "record", item: JSON_VALUE };
}

function fitsOtherKeywords(value: unknown, parts: readonly SchemaNode[]): boolean {
  if (typeof value === "number") return fitsBounds(value, boundsOf(parts));
  if (typeof value !== "string") return true;
  return (
    fitsLength([...value].length, lengthsOf(parts, "Length")) &&
    parts.every(
      ({ keywords: { pattern } }) => !pattern || compilePattern(pattern)?.test(value) !== false,
    )
  );
}
