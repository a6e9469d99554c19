import type { Codec, Field, ObjectShape } from "../../codec/codec.js";
import type { Coercion } from "../../codec/scope.js";
import type { Class } from "../../model/type.js";
import { coercionUnder } from "../coercion.js";
import { coerceToOneOf } from "../literal.js";
import {
  fieldsInObject,
  finalAlternatives,
  mayBeObject,
  shapesInObject,
  topLevelKeys,
} from "../object/flattening.js";

/** What an object of one type can be recognised by, without mapping it. */
export interface Signature {
  /** The variant of the union that holds the type, perhaps inside further unions. */
  readonly variant: Codec;
  readonly type?: Class;
  readonly keys: ReadonlySet<string>;
  /** The fields whose keys lie further down. */
  readonly paths?: readonly Field[];
  /** For each required field, the keys of which one must be there. */
  readonly required: readonly (readonly string[])[];
  readonly literals: readonly LiteralKey[];
  /** It has a use for keys that it does not declare. */
  readonly isOpen: boolean;
}

/** A key that may only have certain values: a `t.literal` field, or a tag. */
export interface LiteralKey {
  readonly parents: readonly string[];
  readonly key: string;
  readonly aliases: readonly string[];
  readonly values: readonly unknown[];
  readonly isRequired: boolean;
  readonly field?: Field;
  readonly coerce?: (json: unknown) => unknown;
}

/** How the JSON of each variant looks. Call it only once fields are laid out. */
export function jsonSignatures(variants: readonly Codec[], coercion: Coercion): Signature[] {
  return signaturesOf(variants, (variant, shape, codec) => ({
    ...jsonRules(shape, coercion),
    variant,
    keys: declaredKeys(codec),
  }));
}

/** How a plain object that stands for each variant looks: its keys are the members' names. */
export function valueSignatures(variants: readonly Codec[]): Signature[] {
  return signaturesOf(variants, (variant, { fields, constants }) => ({
    variant,
    keys: new Set(fields.map(({ member }) => member)),
    required: fields.filter(({ isRequired }) => isRequired).map(({ member }) => [member]),
    literals: [
      ...constants.map(({ key, value }) => literalAt(key, [value], false)),
      ...fields
        .filter(isLiteralField)
        .map(({ member, codec, isRequired }) => literalAt(member, codec.literals, isRequired)),
    ],
    isOpen: false,
  }));
}

export function hasLiterals({ literals }: Signature): boolean {
  return literals.length > 0;
}

/** Every key that a codec's object may declare, through the unions that are flattened into it. */
export function declaredKeys(codec: Codec): Set<string> {
  const wrapperKeys = (each: Codec) => finalAlternatives(each).flatMap((it) => it.onlyKey ?? []);
  const keys = Array.from(shapesInObject(codec), (shape) => [
    ...[...(shape.source.tags ?? []), ...shape.ownTags].map(({ key }) => key),
    ...fieldsInObject(shape)
      .filter(({ isInView }) => isInView)
      .flatMap(({ field }) => (field.spread ? wrapperKeys(field.codec) : topLevelKeys(field))),
  ]);
  return new Set([...wrapperKeys(codec), ...keys.flat()]);
}

function signaturesOf(
  variants: readonly Codec[],
  ofShape: (variant: Codec, shape: ObjectShape, codec: Codec) => Signature,
): Signature[] {
  return variants.flatMap((variant) =>
    finalAlternatives(variant)
      .filter(mayBeObject)
      .map((codec): Signature => {
        if (codec.shape?.kind === "object") return ofShape(variant, codec.shape, codec);
        const keys = codec.onlyKey === undefined ? [] : [codec.onlyKey];
        const required = keys.map((key) => [key]);
        return { variant, keys: new Set(keys), required, literals: [], isOpen: keys.length === 0 };
      }),
  );
}

function jsonRules(shape: ObjectShape, coercion: Coercion): Omit<Signature, "variant" | "keys"> {
  const { tags = [], model } = shape.source;
  const placed = fieldsInObject(shape).filter(({ isMapped }) => isMapped);
  const fields = placed.map(({ field, owners }) => ({
    field,
    isRequired: [field, ...owners].every(({ isRequired }) => isRequired),
  }));
  const literals = fields
    .filter(({ field }) => isLiteralField(field) && !tags.some(({ key }) => key === field.key))
    .map(({ field, isRequired }): LiteralKey => {
      const { parents, key, aliases, codec } = field;
      const values = codec.literals ?? [];
      const coerce = coercionUnder(coercion, coerceToOneOf(values));
      return { parents, key, aliases, values, isRequired, field, coerce };
    });
  const ownLiterals = shape.ownTags.map(({ key, value }) => literalAt(key, [value], false));
  return {
    type: model.type,
    paths: placed.map(({ field }) => field).filter(({ parents }) => parents.length > 0),
    required: fields
      .map(({ field, isRequired }) => (isRequired && !field.isCheckbox ? topLevelKeys(field) : []))
      .filter((keys) => keys.length > 0),
    literals: [
      ...tags.map(({ key, value }) => literalAt(key, [value], true)),
      ...ownLiterals,
      ...literals,
    ],
    isOpen:
      model.unknownKeys === "keep" || placed.some(({ field }) => field.spread?.kind === "rest"),
  };
}

/** A message about a literal shows the value that came, which a write-only field must not. */
function isLiteralField({ codec, isSecret }: Field): boolean {
  return codec.literals !== undefined && !isSecret;
}

function literalAt(key: string, values: readonly unknown[] = [], isRequired: boolean): LiteralKey {
  return { parents: [], key, aliases: [], values, isRequired };
}
