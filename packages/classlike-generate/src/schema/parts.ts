// A value often has to fit several schemas at once: those of an `allOf`, a `$ref` and the keywords
// beside it, or each declaration of one property. They are translated together, as its "parts".
import { distinct, entryOf } from "../collections.js";
import { JsonNumber, rounded } from "../library.js";
import type { Docs } from "../model/model.js";
import { RESTRICTING_KEYWORDS } from "./keywords.js";
import type { SchemaNode } from "./node.js";

/** A `oneOf`, an `anyOf`, or the `then` and `else` of an `if`. */
export interface Choice {
  readonly holder: SchemaNode;
  readonly keyword: "oneOf" | "anyOf" | "if";
  readonly branches: readonly SchemaNode[];
}

const partsByNode = new WeakMap<SchemaNode, SchemaNode[]>();
const choicesByNode = new WeakMap<SchemaNode, Choice[]>();

/** These schemas and all that they include by `$ref` and `allOf`, each after what it includes. */
export function partsOf(nodes: readonly SchemaNode[]): SchemaNode[] {
  return distinct(
    nodes.flatMap((node) => entryOf(partsByNode, node, () => collect(node, new Set()))),
  );
}

function collect(node: SchemaNode, seen: Set<SchemaNode>): SchemaNode[] {
  if (seen.has(node)) return [];
  seen.add(node);
  return [...includedBy(node).flatMap((each) => collect(each, seen)), node];
}

export function includedBy(node: SchemaNode): SchemaNode[] {
  const listed = node.subschemas("allOf");
  return node.target && node.dereferenced ? [node.target, ...listed] : listed;
}

export function choicesOf(holder: SchemaNode): Choice[] {
  return entryOf(choicesByNode, holder, () =>
    (["oneOf", "anyOf", "if"] as const)
      .map((keyword) => ({
        holder,
        keyword,
        branches: keyword === "if" ? outcomesOf(holder) : holder.subschemas(keyword),
      }))
      .filter(({ branches }) => branches.length > 0),
  );
}

/** The condition is not checked, but a value fits one of two named schemas whatever it says. */
function outcomesOf(holder: SchemaNode): SchemaNode[] {
  const outcomes = ["then", "else"].flatMap((keyword) => holder.subschema(keyword) ?? []);
  const named = outcomes.filter(({ keywords }) => keywords.$ref !== undefined);
  return holder.subschema("if") && named.length === 2 ? named : [];
}

export function restricts(part: SchemaNode): boolean {
  return Object.keys(part.keywords).some((keyword) => RESTRICTING_KEYWORDS.has(keyword));
}

/** Whether it is `true`, `{}` or as good as that. */
export function allowsAnything(node: SchemaNode): boolean {
  const { type, $ref, allOf, anyOf, oneOf } = node.keywords;
  return node.value !== false && !restricts(node) && !(type ?? $ref ?? allOf ?? anyOf ?? oneOf);
}

export function requiredKeysOf(parts: readonly SchemaNode[]): Set<string> {
  return new Set(
    parts.flatMap(({ keywords: { required } }) => (typeof required === "object" ? required : [])),
  );
}

/** The schemas that `properties` gives for a key. */
export function declarationsOfKey(parts: readonly SchemaNode[], key: string): SchemaNode[] {
  return parts.flatMap((part) => part.subschema("properties")?.at(key) ?? []);
}

export function declaredKeysOf(parts: readonly SchemaNode[]): string[] {
  return distinct(parts.flatMap((part) => part.subschemas("properties").map(({ key }) => key)));
}

/** The values that every `enum` and `const` allows, if there is any. */
export function listedValuesOf(parts: readonly SchemaNode[]): unknown[] | undefined {
  const [first, ...others] = parts.flatMap(({ keywords }) => [
    ...(keywords.enum ? [keywords.enum] : []),
    ...(keywords.const === undefined ? [] : [[keywords.const]]),
  ]);
  // Arrays and objects are not compared, which errs on the side of allowing them.
  const isIn = (list: readonly unknown[], value: unknown) =>
    (typeof rounded(value) === "object" && value !== null) ||
    list.some((each) => rounded(each) === rounded(value));
  return first?.filter((value) => others.every((list) => isIn(list, value)));
}

/** The last word counts, as a subclass's does. What a reference leads to has its own comment. */
export function docsOf(nodes: readonly SchemaNode[]): Docs {
  const inline = nodes.flatMap((node) => [...node.subschemas("allOf"), node]);
  const find = (keyword: string) =>
    inline.findLast(({ keywords }) => keywords[keyword] !== undefined)?.keywords[keyword];
  const [description, given] = [find("description"), find("default")];
  return {
    description: typeof description === "string" ? description.trim() || undefined : undefined,
    isDeprecated: find("deprecated") === true || undefined,
    defaultValue: given === undefined ? undefined : JSON.stringify(withPlainNumbers(given)),
  };
}

function withPlainNumbers(value: unknown): unknown {
  if (value instanceof JsonNumber || typeof value !== "object" || !value) return rounded(value);
  if (Array.isArray(value)) return value.map(withPlainNumbers);
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, withPlainNumbers(it)]));
}

export function titleOf(nodes: readonly SchemaNode[]): string | undefined {
  const title = nodes.at(-1)?.keywords.title;
  return typeof title === "string" ? title : undefined;
}
