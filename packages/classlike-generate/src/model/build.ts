import { distinct, groupBy } from "../collections.js";
import type {
  AliasDeclaration,
  ClassDeclaration,
  Declaration,
  EnumType,
  Field,
  Literal,
  TypeNode,
} from "./model.js";
import { signatureOf } from "./signature.js";

export const JSON_VALUE: TypeNode = { kind: "json" };
export const NEVER: TypeNode = { kind: "never" };
export const NULL: TypeNode = { kind: "null" };
export const STRING: TypeNode = { kind: "string" };
export const ANY_OBJECT: TypeNode = { kind: "record", item: JSON_VALUE };
export const NON_OBJECTS: readonly TypeNode[] = [
  NULL,
  STRING,
  { kind: "boolean" },
  { kind: "number" },
  { kind: "array", item: JSON_VALUE },
];

export function referenceTo(target: Declaration): TypeNode {
  return { kind: "reference", target };
}

export function literal(value: Literal): TypeNode {
  return { kind: "enum", values: [value], isOpen: false };
}

export function newClass(parts: Partial<ClassDeclaration>): ClassDeclaration {
  const empty = { fields: [], bases: [], docs: {}, unenforced: new Set<string>() };
  return { kind: "class", unknownKeys: "keep", ...empty, ...parts };
}

export function newAlias(parts: Partial<AliasDeclaration>): AliasDeclaration {
  return { kind: "alias", type: JSON_VALUE, docs: {}, unenforced: new Set(), ...parts };
}

export function newField(key: string | undefined, parts: Partial<Field>): Field {
  return { key, type: JSON_VALUE, isRequired: true, docs: {}, unenforced: new Set(), ...parts };
}

/** A class for the tags that a union does not know. */
export function fallbackFor(key: string, type: TypeNode): TypeNode {
  const docs = { description: "A variant that is newer than this module. It keeps all its keys." };
  return referenceTo(newClass({ isFallback: true, docs, fields: [newField(key, { type })] }));
}

export function variantsOf(type: TypeNode): readonly TypeNode[] {
  return type.kind === "union" ? type.variants : [type];
}

export function withoutNull(type: TypeNode): TypeNode {
  return unionOf(variantsOf(type).filter(({ kind }) => kind !== "null"));
}

export function includesAll(types: readonly TypeNode[], wanted: readonly TypeNode[]): boolean {
  const signatures = new Set(types.map(signatureOf));
  return wanted.every((type) => signatures.has(signatureOf(type)));
}

// As a person would list them: constants, scalars, containers, and null last.
const LISTING_ORDER: Partial<Record<TypeNode["kind"], number>> = {
  string: 1,
  bigint: 2,
  integer: 3,
  number: 3,
  null: 5,
};

/** The simplest type that takes what any of these does. */
export function unionOf(types: readonly TypeNode[]): TypeNode {
  const flat = types.flatMap(variantsOf).filter(({ kind }) => kind !== "never");
  if (flat.some(({ kind }) => kind === "json")) return JSON_VALUE;
  const unique = [...new Map(flat.map((type) => [signatureOf(type), type])).values()];
  if (includesAll(unique, [...NON_OBJECTS, ANY_OBJECT])) return JSON_VALUE;
  const variants = joinEnums(unique).sort((a, b) => rankOf(a) - rankOf(b));
  return variants.length > 1 ? { kind: "union", variants } : (variants[0] ?? NEVER);
}

function rankOf(type: TypeNode): number {
  return LISTING_ORDER[type.kind] ?? (type.kind === "enum" || !isContainer(type) ? 0 : 4);
}

function isContainer(type: TypeNode): boolean {
  return "item" in type || "items" in type || "variants" in type || isClassReference(type);
}

function isClassReference(type: TypeNode): boolean {
  return type.kind === "reference" && type.target.kind === "class";
}

/**
 * Enums become one, which is open if any string is allowed beside its own. An open enum takes all
 * values of its values' types, so a constant of another type stays apart.
 */
function joinEnums(types: TypeNode[]): TypeNode[] {
  const enums = types.filter((type): type is EnumType => type.kind === "enum");
  const values = distinct(enums.flatMap((each) => each.values));
  const anyString =
    values.length > 0 &&
    values.every((value) => typeof value === "string") &&
    types.find((type) => signatureOf(type) === signatureOf(STRING));
  const opened = enums.flatMap((each) => (each.isOpen || anyString ? each.values : []));
  const openTypes = new Set(opened.map((value) => typeof value));
  const joined = Array.from(
    groupBy(values, (value) => openTypes.has(typeof value)),
    ([isOpen, each]): TypeNode => ({ kind: "enum", values: each, isOpen }),
  );
  return [...joined, ...types.filter((type) => type.kind !== "enum" && type !== anyString)];
}
