import { distinct } from "../collections.js";
import { ANY_OBJECT, newField, unionOf } from "../model/build.js";
import type { ClassDeclaration, Commented, Field, TypeNode } from "../model/model.js";
import { type Context, noteKeywords } from "./context.js";
import { subclassesOf } from "./discriminator.js";
import { includes, JSON_TYPES, typesOf } from "./json-types.js";
import type { SchemaNode } from "./node.js";
import {
  allowsAnything,
  declaredKeysOf,
  docsOf,
  includedBy,
  partsOf,
  requiredKeysOf,
  restricts,
} from "./parts.js";
import { compilePattern, matchesAnyKey } from "./pattern.js";

export function hasFields(parts: readonly SchemaNode[]): boolean {
  return declaredKeysOf(parts).length > 0 || requiredKeysOf(parts).size > 0;
}

/** Whether it says nothing of the values of keys that it does not declare, or forbids them. */
export function hasNoOtherValues(parts: readonly SchemaNode[]): boolean {
  return parts.every((part) => {
    const additional = additionalOf(part, parts);
    return !part.subschema("patternProperties") && (!additional || additional.value === false);
  });
}

/** An object whose keys are all data. */
export function recordType(
  parts: readonly SchemaNode[],
  site: Commented,
  context: Context,
): TypeNode {
  noteObjectKeywords(parts, site);
  const item = otherValuesType(parts, site, context);
  if (item.kind !== "never") return { kind: "record", item };
  return context.isStrict ? { kind: "emptyObject" } : ANY_OBJECT;
}

export function fillClass(
  declaration: ClassDeclaration,
  nodes: readonly SchemaNode[],
  context: Context,
): void {
  const parts = partsOf(nodes);
  noteObjectKeywords(parts, declaration);
  const others = newField(undefined, {});
  const item = otherValuesType(parts, others, context);
  const isClosed = item.kind === "never" && context.isStrict;

  const required = requiredKeysOf(parts);
  declaration.fields = distinct([...declaredKeysOf(parts), ...required])
    .map((key) => fieldOf(key, required.has(key), parts, context))
    .filter(({ type, isRequired }) => isRequired || !isClosed || type.kind !== "never");

  if (item.kind === "never" || item.kind === "json") {
    for (const keyword of others.unenforced) declaration.unenforced.add(keyword);
  } else {
    declaration.fields.push({ ...others, type: { kind: "record", item } });
  }
  declaration.isComplete = item.kind === "never";
  declaration.unknownKeys = isClosed ? "reject" : "keep";
  declaration.bases = basesOf(nodes, new Set(nodes)).map((base) => context.refer(base));
  declaration.subclasses = subclassesOf(nodes, context);
}

function fieldOf(
  key: string,
  isRequired: boolean,
  parts: readonly SchemaNode[],
  context: Context,
): Field {
  const nodes = parts.flatMap((part) => schemasForKey(key, part, parts, context));
  const has = (flag: string) => partsOf(nodes).some(({ keywords }) => keywords[flag] === true);
  const isReadOnly = has("readOnly") && context.maybeSent(parts);
  const access = has("writeOnly") ? "writeOnly" : isReadOnly ? "readOnly" : undefined;
  const field = newField(key, { isRequired, access, docs: docsOf(nodes) });
  if (isReadOnly && access !== "readOnly") field.unenforced.add("readOnly");
  if (nodes.some(({ keywords }) => keywords.required === true) && !isRequired) {
    field.unenforced.add("required");
  }
  field.type = context.translate(nodes, field);
  return field;
}

function schemasForKey(
  key: string,
  part: SchemaNode,
  parts: readonly SchemaNode[],
  { isStrict }: Context,
): SchemaNode[] {
  const patterns = part.subschemas("patternProperties");
  const own = [
    part.subschema("properties")?.at(key) ?? [],
    patterns.filter((each) => compilePattern(each.key)?.test(key)),
  ].flat();
  const additional = part.subschema("additionalProperties");
  const isUndecided = patterns.some((each) => !compilePattern(each.key));
  if (own.length > 0 || !additional || isUndecided) return own;
  // A closed parent would forbid every field that its subclass adds.
  const isAdded = !isStrict && additional.value === false && parts.length > 1;
  return isAdded ? [] : [additional];
}

/** The type of the values of keys that are not declared; `never` if there may be none. */
function otherValuesType(
  parts: readonly SchemaNode[],
  site: Commented,
  context: Context,
): TypeNode {
  const certain: SchemaNode[] = [];
  let alternatives: SchemaNode[] = [];
  for (const part of parts) {
    const patterns = part.subschemas("patternProperties");
    const additional = additionalOf(part, parts);
    const universal = patterns.filter(({ key }) => matchesAnyKey(key));
    if (patterns.length > universal.length) {
      // Which pattern a key matches is not checked, so its value may be that of any.
      noteKeywords(["patternProperties", "additionalProperties"], [part], site);
      if (additional) alternatives = [...patterns, additional];
    }
    if (patterns.length > 0) certain.push(...universal);
    else if (additional) certain.push(additional);
  }
  if (alternatives.length === 0) return context.translate(certain, site);
  return unionOf(alternatives.map((each) => context.translate([...certain, each], site)));
}

/** `unevaluatedProperties` counts where it is certain that only `properties` evaluates any. */
function additionalOf(part: SchemaNode, parts: readonly SchemaNode[]): SchemaNode | undefined {
  const unevaluated = part.subschema("unevaluatedProperties");
  const counts = unevaluated && !mayEvaluateMore(parts);
  return part.subschema("additionalProperties") ?? (counts ? unevaluated : undefined);
}

const EVALUATING_KEYWORDS = [
  ...["additionalProperties", "patternProperties", "dependentSchemas", "dependencies"],
  ...["if", "anyOf", "$dynamicRef", "$recursiveRef"],
];

function mayEvaluateMore(parts: readonly SchemaNode[]): boolean {
  return parts.some((part) => {
    const { keywords, target } = part;
    return (
      EVALUATING_KEYWORDS.some((keyword) => keyword in keywords) ||
      (keywords.oneOf !== undefined && chosenBranchesOf(part, parts).length === 0) ||
      (keywords.unevaluatedProperties ?? false) !== false ||
      (keywords.$ref !== undefined && !target)
    );
  });
}

function chosenBranchesOf(part: SchemaNode, parts: readonly SchemaNode[]): SchemaNode[] {
  return part.subschemas("oneOf").filter((branch) => parts.includes(branch));
}

function noteObjectKeywords(parts: readonly SchemaNode[], site: Commented): void {
  noteKeywords(
    ["maxProperties", "dependencies", "dependentRequired", "dependentSchemas"],
    parts,
    site,
  );
  for (const part of parts) {
    if (part.keywords.minProperties) site.unenforced.add("minProperties");
    const names = part.subschema("propertyNames");
    if (names && !allowsAnyKey(names)) site.unenforced.add("propertyNames");
    const unevaluated = part.subschema("unevaluatedProperties");
    if (unevaluated && !allowsAnything(unevaluated) && !closesExactly(part, parts)) {
      site.unenforced.add("unevaluatedProperties");
    }
  }
}

function allowsAnyKey(names: SchemaNode): boolean {
  return allowsAnything(names) || (names.keywords.type === "string" && !restricts(names));
}

/** A schema's `unevaluatedProperties` does not see the keys that its siblings declare. */
function closesExactly(part: SchemaNode, parts: readonly SchemaNode[]): boolean {
  const seen = declaredKeysOf(partsOf([part, ...chosenBranchesOf(part, parts)]));
  const all = [...declaredKeysOf(parts), ...requiredKeysOf(parts)];
  return !mayEvaluateMore(parts) && all.every((key) => seen.includes(key));
}

/** The objects that these schemas include by reference, nearest first. */
function basesOf(nodes: readonly SchemaNode[], seen: Set<SchemaNode>): SchemaNode[] {
  const included = distinct(nodes.flatMap(includedBy)).filter((node) => !seen.has(node));
  if (included.length === 0) return [];
  for (const node of included) seen.add(node);
  const referenced = included.filter(
    (node) =>
      nodes.some(({ target }) => target === node) && includes(typesOf([node]), JSON_TYPES.object),
  );
  return [...referenced, ...basesOf(included, seen)];
}
