import { newField, STRING, unionOf } from "../model/build.js";
import type { ClassDeclaration, Literal, Model, TaggedType, TypeNode } from "../model/model.js";
import { classesOf, classOf, fieldAt, partsOf, resolved } from "../model/traverse.js";

/** `t.tagged` demands a string for a tag. A base whose key may be absent, or is none, needs more. */
export function fitSubclassesToTags(model: Model): void {
  const classes = classesOf(model);
  for (const base of classes) {
    const { subclasses } = base;
    if (subclasses?.kind !== "tagged") continue;
    const { key, fallback, variants } = subclasses;
    const tagTypes = partsOf(subclasses).flatMap((it) => fieldAt(classOf(it), key)?.type ?? []);
    if (!tagTypes.every(takesStrings)) {
      base.subclasses = byLiterals(subclasses);
      if (!base.subclasses || !hasOneTagEach(subclasses)) base.unenforced.add("discriminator");
      continue;
    }
    if (!fieldAt(base, key)) {
      for (const each of classes) if (isKindOf(each, base)) declareKey(each, key);
    }
    const field = fieldAt(base, key);
    if (fallback && (!field?.isRequired || alternativesOf(field.type).some(isNull))) {
      base.subclasses = unionOf([{ kind: "tagged", key, variants }, fallback]);
    }
  }
}

function declareKey(declaration: ClassDeclaration, key: string): void {
  if (fieldAt(declaration, key)) return;
  declaration.fields.unshift(newField(key, { type: STRING, isRequired: false }));
}

/** Each subclass narrows the key to its values and its heirs', by which `t.oneOf` then chooses. */
function byLiterals(tagged: TaggedType): TypeNode | undefined {
  const { key, variants } = tagged;
  const tags = variants.flatMap(([tag, variant]) => {
    const owner = classOf(variant);
    const field = fieldAt(owner, key);
    const value = field && valueOfTag(tag, field.type);
    return owner && field && value !== undefined ? [{ owner, field, value }] : [];
  });
  if (tags.length < variants.length) return undefined;
  for (const { owner, field } of tags) {
    const values = tags.filter((tag) => isKindOf(tag.owner, owner)).map(({ value }) => value);
    field.type = { kind: "enum", values: values, isOpen: false };
  }
  return unionOf(partsOf(tagged));
}

/** Only a `t.literal` decides. Input that a subclass with several refuses is read as the base. */
function hasOneTagEach({ key, variants }: TaggedType): boolean {
  return variants.every(([, variant]) => {
    const type = fieldAt(classOf(variant), key)?.type;
    return type?.kind === "enum" && type.values.length === 1;
  });
}

/** The keys of a `mapping` are strings, whatever they stand for. */
function valueOfTag(tag: string, tagType: TypeNode): Literal | undefined {
  const candidates = alternativesOf(tagType).flatMap((type): readonly Literal[] => {
    if (type.kind === "enum") return type.values;
    if (type.kind === "boolean") return [true, false];
    if (type.kind !== "integer" && type.kind !== "number") return [];
    return [Number(tag)].filter(Number.isFinite);
  });
  return candidates.find((value) => String(value) === tag);
}

function takesStrings(tagType: TypeNode): boolean {
  return alternativesOf(tagType).some((type) =>
    type.kind === "enum"
      ? type.values.some((value) => typeof value === "string")
      : type.kind === "string" || type.kind === "json",
  );
}

function isKindOf(declaration: ClassDeclaration, base: ClassDeclaration): boolean {
  const ancestors = declaration.bases.flatMap(alternativesOf).map(classOf);
  return declaration === base || ancestors.includes(base);
}

function isNull({ kind }: TypeNode): boolean {
  return kind === "null";
}

function alternativesOf(type: TypeNode): TypeNode[] {
  const meaning = resolved(type);
  return meaning.kind === "union" ? meaning.variants.flatMap(alternativesOf) : [meaning];
}
