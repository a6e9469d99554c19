import { unionOf } from "./build.js";
import type {
  AliasDeclaration,
  ClassDeclaration,
  Declaration,
  Field,
  Model,
  TypeNode,
} from "./model.js";
import { signatureOf } from "./signature.js";

/** What has a type, and a comment to name unenforced keywords in. */
export type Typed = Field | AliasDeclaration;

export function partsOf(type: TypeNode): readonly TypeNode[] {
  if ("item" in type) return [type.item];
  if (type.kind === "tuple") return type.items;
  if (type.kind === "union") return type.variants;
  if (type.kind !== "tagged") return [];
  const variants = type.variants.map(([, variant]) => variant);
  return type.fallback ? [...variants, type.fallback] : variants;
}

/** Rebuilds a type from the inside out. It does not follow references. */
export function mapType(type: TypeNode, change: (type: TypeNode) => TypeNode): TypeNode {
  const changed = new Map(partsOf(type).map((part) => [part, mapType(part, change)]));
  const isSame = [...changed].every(([before, after]) => before === after);
  return change(isSame ? type : withParts(type, (part) => changed.get(part) ?? part));
}

function withParts(type: TypeNode, map: (part: TypeNode) => TypeNode): TypeNode {
  if ("item" in type) return { ...type, item: map(type.item) };
  if (type.kind === "tuple") return { ...type, items: type.items.map(map) };
  if (type.kind === "union") return unionOf(type.variants.map(map));
  if (type.kind !== "tagged") return type;
  return {
    ...type,
    variants: type.variants.map(([tag, variant]) => [tag, map(variant)] as const),
    fallback: type.fallback && map(type.fallback),
  };
}

export function referencesIn(type: TypeNode): Declaration[] {
  return type.kind === "reference" ? [type.target] : partsOf(type).flatMap(referencesIn);
}

export function typedIn(declaration: Declaration): readonly Typed[] {
  return declaration.kind === "class" ? declaration.fields : [declaration];
}

/** The fields that a class must declare: those that its parent lacks, or has with other rules. */
export function ownFieldsOf({ fields, parent }: ClassDeclaration): Field[] {
  return fields.filter((field) => {
    const inherited = fieldAt(parent, field.key);
    return (
      !inherited ||
      inherited.isRequired !== field.isRequired ||
      inherited.access !== field.access ||
      signatureOf(inherited.type) !== signatureOf(field.type) ||
      [...field.unenforced].some((keyword) => !inherited.unenforced.has(keyword))
    );
  });
}

/** What a declaration spells out in the module, which leaves out the fields that it inherits. */
export function ownTypedIn(declaration: Declaration): readonly Typed[] {
  return declaration.kind === "class" ? ownFieldsOf(declaration) : [declaration];
}

/** The exports, and then all that they reach, nearest first. */
export function declarationsOf(model: Model): Declaration[] {
  const reached = new Set(model.exports);
  for (const declaration of reached) {
    const types = ownTypedIn(declaration).map(({ type }) => type);
    if (declaration.kind === "class") {
      types.push(...declaration.bases);
      if (declaration.subclasses) types.push(declaration.subclasses);
      if (declaration.parent) reached.add(declaration.parent);
    }
    for (const target of types.flatMap(referencesIn)) reached.add(target);
  }
  return [...reached];
}

export function classesOf(model: Model): ClassDeclaration[] {
  return declarationsOf(model).filter((declaration) => declaration.kind === "class");
}

/** Puts a type in the place of each reference to one of these declarations. */
export function replaceReferences(
  model: Model,
  replacements: ReadonlyMap<Declaration, TypeNode>,
): void {
  const change = (type: TypeNode): TypeNode => {
    const replacement = type.kind === "reference" && replacements.get(type.target);
    return replacement ? replace(replacement) : type;
  };
  const replace = (type: TypeNode) => mapType(type, change);
  for (const declaration of declarationsOf(model)) {
    for (const typed of typedIn(declaration)) typed.type = replace(typed.type);
    if (declaration.kind !== "class") continue;
    declaration.bases = declaration.bases.map(replace);
    declaration.subclasses &&= replace(declaration.subclasses);
  }
}

/** The type that an alias stands for, through any number of them. */
export function resolved(type: TypeNode): TypeNode {
  const isAlias = type.kind === "reference" && type.target.kind === "alias";
  return isAlias ? resolved(type.target.type) : type;
}

export function classOf(type: TypeNode): ClassDeclaration | undefined {
  return type.kind === "reference" && type.target.kind === "class" ? type.target : undefined;
}

export function fieldAt(owner: ClassDeclaration | undefined, key: Field["key"]): Field | undefined {
  return owner?.fields.find((field) => field.key === key);
}

/** The class, and then its ancestors. */
export function lineageOf(declaration: ClassDeclaration): ClassDeclaration[] {
  return declaration.parent ? [declaration, ...lineageOf(declaration.parent)] : [declaration];
}
