// Which variant of a union a value surely is, worked out ahead of any value.
import type { Codec, TaggedShape, UnionShape } from "../codec/codec.js";
import type { Class } from "../model/type.js";
import { finalAlternatives, mayBeObject } from "../types/object/flattening.js";
import { ownVariant } from "../types/unions/by-class.js";
import { jsonSignatures, type Signature } from "../types/unions/signature.js";

/** An object that has one of these values at `key` is read by that variant alone. */
export interface Discriminator {
  readonly key: string;
  readonly variants: ReadonlyMap<unknown, Codec>;
}

export function discriminatorOf(union: TaggedShape | UnionShape): Discriminator | undefined {
  if (union.kind === "tagged") return { key: union.tag, variants: union.variants };
  if (union.adjacent) return discriminatorOf(union.adjacent);
  if (!union.variants.every(showsItsKind)) return undefined;
  if (union.shortcuts) {
    const { key, byLiteral } = union.shortcuts();
    const variants = new Map([...byLiteral].filter(([, variant]) => isInstanceOfClass(variant)));
    return variants.size > 0 ? { key, variants } : undefined;
  }
  const signatures = jsonSignatures(union.variants, false);
  const found = (signatures[0]?.literals ?? []).map(({ key }) => discriminatorAt(key, signatures));
  return found.toSorted((a, b) => b.variants.size - a.variants.size).find((it) => it.variants.size);
}

/** The one variant that takes objects, as in a union of an id and what it stands for. */
export function onlyObjectVariant({ variants, adjacent }: UnionShape): Codec | undefined {
  const [only, ...others] = variants.filter((it) => finalAlternatives(it).some(mayBeObject));
  const isSure = !adjacent && others.length === 0 && variants.every(showsItsKind);
  return only && isSure && isInstanceOfClass(only) ? only : undefined;
}

/** The variants that a value's class alone selects. */
export function variantsByClass(union: TaggedShape | UnionShape): [Class, Codec][] {
  if (union.kind === "tagged") {
    return Array.from(union.variants).flatMap(([tag, variant]): [Class, Codec][] => {
      const type = variant.shape?.kind === "object" ? classIn(variant) : undefined;
      return type && union.tagOfClass(type) === tag ? [[type, variant]] : [];
    });
  }
  const variants = union.variants.map((codec) => ({ codec }));
  const sure = union.variants.filter(union.shortcuts?.().alwaysReadsBack ?? Boolean);
  return sure.flatMap((variant): [Class, Codec][] => {
    const type = classIn(variant);
    const isOwn = type && ownVariant(variants, Object.create(type.prototype as object)) === variant;
    return isOwn ? [[type, variant]] : [];
  });
}

/** The class of a variant, also inside the object that carries its tag. */
function classIn({ shape }: Codec): Class | undefined {
  if (shape?.kind === "wrapped") return classIn(shape.content);
  if (shape?.kind === "object") return shape.source.model.type;
  const envelope = shape?.kind === "converted" ? shape.wire.shape : undefined;
  const [content] = envelope?.kind === "object" ? envelope.fields : [];
  return content?.codec.shape?.kind === "object" ? classIn(content.codec) : undefined;
}

/** Of a type with no shape, such as a foreign schema, it is not known whether it takes objects. */
function showsItsKind(variant: Codec): boolean {
  return finalAlternatives(variant).every(({ shape, isPrimitive }) => shape ?? isPrimitive);
}

function discriminatorAt(key: string, signatures: readonly Signature[]): Discriminator {
  const values = signatures.map((signature) => requiredValues(signature, key));
  const variants = new Map<unknown, Codec>();
  if (values.includes(undefined)) return { key, variants };
  for (const [index, { variant }] of signatures.entries()) {
    const [value, ...more] = values[index] ?? [];
    const isShared = values.some((others, at) => at !== index && others?.includes(value));
    if (!isShared && more.length === 0 && isInstanceOfClass(variant)) variants.set(value, variant);
  }
  return { key, variants };
}

function requiredValues({ literals }: Signature, key: string): readonly unknown[] | undefined {
  const literal = literals.find((each) => each.key === key && each.parents.length === 0);
  // A literal that is coerced, and so has no shape, takes further values.
  const isExact = !literal?.field || literal.field.codec.shape?.kind === "enum";
  return literal?.isRequired && literal.aliases.length === 0 && isExact
    ? literal.values
    : undefined;
}

/** A union need not remember which variant read an instance, as it must for a plain object. */
function isInstanceOfClass({ shape }: Codec): boolean {
  return (
    shape?.kind === "object" && shape.construct !== undefined && shape.source.args.length === 0
  );
}
