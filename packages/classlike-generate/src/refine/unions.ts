import { distinct, entryOf } from "../collections.js";
import {
  fallbackFor,
  newField,
  NULL,
  referenceTo,
  STRING,
  unionOf,
  variantsOf,
} from "../model/build.js";
import {
  type ClassDeclaration,
  type Model,
  OVERLAPPING_ONE_OF,
  type TaggedType,
  type TypeNode,
} from "../model/model.js";
import { signatureOf } from "../model/signature.js";
import {
  classOf,
  declarationsOf,
  fieldAt,
  mapType,
  partsOf,
  resolved,
  type Typed,
  typedIn,
} from "../model/traverse.js";

/** Makes a tagged union of each union that can be one, and lets it grow unless `isStrict`. */
export function tagUnions(model: Model, isStrict: boolean): void {
  const sites = declarationsOf(model).flatMap(typedIn);
  const rewrite = (change: (type: TypeNode, site: Typed) => TypeNode) => {
    for (const site of sites) site.type = mapType(site.type, (type) => change(type, site));
  };
  rewrite((type, site) => (type.kind === "tagged" ? noteOptionalTag(type, site) : type));
  rewrite((type, site) => (type.kind === "tagged" ? checkDiscriminator(type, site) : type));
  rewrite((type) => (type.kind === "union" ? tagByConstants(type.variants) : type));
  if (isStrict) return;
  rewrite((type) => (type.kind === "union" ? withoutInnerTags(type.variants) : type));
  const fallbacks = new Map<string, TypeNode>();
  rewrite((type) => {
    if (type.kind !== "tagged" || type.fallback) return type;
    return {
      ...type,
      fallback: entryOf(fallbacks, signatureOf(type), () => fallbackFor(type.key, STRING)),
    };
  });
}

/** A variant that lists the discriminator's key, but not as required, does come without it. */
function noteOptionalTag(type: TaggedType, site: Typed): TaggedType {
  const fields = type.variants.map(([, variant]) => fieldAt(classOf(variant), type.key));
  if (!fields.some((field) => field?.isRequired === false)) return type;
  site.unenforced.add("discriminator").add(OVERLAPPING_ONE_OF);
  return { ...type, isTagOptional: true };
}

/** A discriminator works for classes that have room for its tag. */
function checkDiscriminator(type: TaggedType, site: Typed): TypeNode {
  const { key, variants } = type;
  const holdsTag = ([tag, variant]: TaggedType["variants"][number]) => {
    const field = fieldAt(classOf(variant), key);
    // With no field for it, the tag is written from the class, which must then have only one.
    if (!field)
      return variants.every(([other, it]) => other === tag || classOf(it) !== classOf(variant));
    return !field.access && variantsOf(resolved(field.type)).some((each) => takes(each, tag));
  };
  const classes = distinct(variants.flatMap(([, variant]) => classOf(variant) ?? []));
  for (const declaration of classes) {
    const values = variants.filter(([, it]) => classOf(it) === declaration).map(([tag]) => tag);
    if (values.length > 1 && !fieldAt(declaration, key)) {
      const tags: TypeNode = { kind: "enum", values, isOpen: false };
      declaration.fields.unshift(newField(key, { type: tags, isRequired: false }));
    }
  }
  if (variants.every((entry) => classOf(entry[1]) && holdsTag(entry))) {
    closeConstants(classes, key);
    return type;
  }
  site.unenforced.add("discriminator").add(OVERLAPPING_ONE_OF);
  return unionOf(partsOf(type));
}

function takes(type: TypeNode, tag: string): boolean {
  if (type.kind === "enum") return type.isOpen || type.values.includes(tag);
  return type.kind === "string" || type.kind === "json";
}

/** Classes that each require their own strings at one key need no discriminator to say so. */
function tagByConstants(all: readonly TypeNode[]): TypeNode {
  const variants = all.filter(({ kind }) => kind !== "null");
  const classes = variants.flatMap((variant) => classOf(variant) ?? []);
  const union = unionOf(all);
  if (variants.filter((each) => classOf(each) ?? isUnionOfClasses(each)).length < 2) return union;

  const candidates = (classes[0]?.fields ?? []).flatMap(({ key }) => {
    const tagged = key !== undefined && classes.length === variants.length && tagAt(key, classes);
    return tagged || [];
  });
  const [tagged] = candidates.sort((a, b) => a.variants.length - b.variants.length);
  closeConstants(classes, tagged?.key);
  return tagged ? unionOf(variants.length < all.length ? [tagged, NULL] : [tagged]) : union;
}

function tagAt(key: string, classes: readonly ClassDeclaration[]): TaggedType | undefined {
  const variants: [string, TypeNode][] = [];
  for (const declaration of classes) {
    const field = fieldAt(declaration, key);
    const type = field?.isRequired && !field.access ? resolved(field.type) : undefined;
    if (type?.kind !== "enum" || declaration.subclasses) return undefined;
    const reference = referenceTo(declaration);
    for (const value of type.values) {
      if (typeof value !== "string" || variants.some(([tag]) => tag === value)) return undefined;
      variants.push([value, reference]);
    }
  }
  return { kind: "tagged", key, variants };
}

/** An enum of one value is what tells a variant from the others, so it cannot stay open. */
function closeConstants(classes: readonly ClassDeclaration[], onlyKey: string | undefined): void {
  for (const field of classes.flatMap(({ fields }) => fields)) {
    const { key, type } = field;
    if (type.kind !== "enum" || type.values.length > 1 || (onlyKey ?? key) !== key) continue;
    const isTelling = classes.some((other) => {
      const rival = fieldAt(other, key)?.type;
      return rival?.kind === "enum" && !rival.values.includes(type.values[0] ?? null);
    });
    if (isTelling || onlyKey !== undefined) field.type = { ...type, isOpen: false };
  }
}

function isUnionOfClasses(type: TypeNode): boolean {
  const meaning = resolved(type);
  const isUnion = meaning.kind === "union" || meaning.kind === "tagged";
  return isUnion && partsOf(meaning).some((part) => classOf(part) ?? isUnionOfClasses(part));
}

/** Among other objects, a tagged union's fallback would take whatever they refuse. */
function withoutInnerTags(variants: readonly TypeNode[]): TypeNode {
  const objects = variants.filter((each) => classOf(each) ?? isUnionOfClasses(each));
  const flatten = (type: TypeNode): readonly TypeNode[] =>
    isUnionOfClasses(type) ? partsOf(resolved(type)).flatMap(flatten) : [type];
  const holdsTagged = (type: TypeNode): boolean =>
    resolved(type).kind === "tagged" ||
    (resolved(type).kind === "union" && partsOf(resolved(type)).some(holdsTagged));
  if (objects.length < 2 || !objects.some(holdsTagged)) return unionOf(variants);
  return tagByConstants(variantsOf(unionOf(variants.flatMap(flatten))));
}
