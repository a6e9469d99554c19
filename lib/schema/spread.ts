import type { Codec, Describer, EntriesShape, ObjectShape, Variants } from "../codec/codec.js";
import { anyOf, type JsonSchema } from "../json/schema.js";
import {
  fieldsInObject,
  finalAlternatives,
  type PlacedField,
  topLevelKeys,
} from "../types/object/flattening.js";

/** What holds for the keys of an object that a variant in it does not declare. */
export interface OtherKeys {
  /** Those that something else in the object describes. */
  readonly known: readonly string[];
  /** The rule for the values of all further ones, if there is any. */
  readonly values?: JsonSchema | false;
  readonly names?: JsonSchema;
}

type DescribeVariant = (shape: ObjectShape, outer: OtherKeys) => JsonSchema;

/**
 * Adds flattened records, maps and unions to the schema of a class's other fields. Which keys are
 * left over depends on the variant, so the rule for them is stated inside each variant.
 */
export function withSpreads(
  schema: JsonSchema,
  shape: ObjectShape,
  outer: OtherKeys | undefined,
  describer: Describer,
  describeVariant: DescribeVariant,
): JsonSchema {
  const placed = fieldsInObject(shape);
  const others = otherKeysOf(shape, placed, outer, describer);
  const unions = placed.filter(({ field, isMapped }) => isMapped && field.spread?.kind === "union");
  if (unions.length === 0) return restricted(schema, others);

  const rules = unions.map((union) => {
    const { codec, spread } = union.field;
    const beside = unions.filter((each) => each !== union).flatMap(spreadKeys);
    const inner = { ...others, known: [...others.known, ...beside] };
    const variants = standsAlone(codec, inner, describer)
      ? describer.of(codec)
      : inlining(describer, inner, describeVariant).of(codec);
    if ([union.field, ...union.owners].every(({ isRequired }) => isRequired)) return variants;
    return anyOf([restricted({ not: hasAnyOf([...(spread?.keys ?? [])]) }, inner), variants]);
  });
  const allOf = [...((schema.allOf as JsonSchema[] | undefined) ?? []), ...rules];
  return { ...schema, additionalProperties: undefined, allOf };
}

function spreadKeys({ field }: PlacedField): string[] {
  return [...(field.spread?.keys ?? [])];
}

function otherKeysOf(
  shape: ObjectShape,
  placed: readonly PlacedField[],
  outer: OtherKeys | undefined,
  describer: Describer,
): OtherKeys {
  const isRead = describer.direction === "read";
  const rest = placed.find(({ field, isInView }) => isInView && field.spread?.kind === "rest");
  const isKnown = ({ isMapped, isInView }: PlacedField) =>
    isMapped || (isRead && (rest ?? isInView));
  const known = [
    ...(outer?.known ?? []),
    ...(shape.source.tags ?? []).map(({ key }) => key),
    ...placed
      .filter(isKnown)
      .flatMap((each) => [...topLevelKeys(each.field), ...(each.isMapped ? [] : spreadKeys(each))]),
  ];
  if (rest?.isMapped) {
    const { key, value } = rest.field.codec.shape as EntriesShape;
    const names = key.shape?.kind === "string" ? undefined : describer.keys(key);
    return { known, values: describer.of(value), names };
  }
  if (rest ?? (outer && shape.source.model.unknownKeys === "keep")) return { known };
  if (outer) return { ...outer, known };
  return { known, values: isRead && shape.unknownKeys === "reject" ? false : undefined };
}

function restricted(schema: JsonSchema, { known, values, names }: OtherKeys): JsonSchema {
  if (values === undefined) return { ...schema, additionalProperties: undefined };
  const own = Object.entries(schema.properties ?? {});
  const listed = new Map(own);
  const unlisted = known.filter((key) => !listed.has(key)).map((key) => [key, {}] as const);
  const keys = [...new Set([...listed.keys(), ...known])];
  return {
    ...schema,
    properties: keys.length > 0 ? Object.fromEntries([...own, ...unlisted]) : undefined,
    additionalProperties: values,
    propertyNames: names && anyOf(keys.length > 0 ? [{ enum: keys }, names] : [names]),
  };
}

function hasAnyOf(keys: readonly string[]): JsonSchema {
  return anyOf(keys.map((key) => ({ required: [key] })));
}

/** Variants keep their own named schemas where neither they nor the object rule on other keys. */
function standsAlone(union: Codec, { values }: OtherKeys, { direction }: Describer): boolean {
  const allowsOtherKeys = ({ shape }: Codec) =>
    shape?.kind === "object" &&
    !shape.spreading &&
    (shape.unknownKeys !== "reject" || direction === "write");
  return values === undefined && finalAlternatives(union).every(allowsOtherKeys);
}

/** Describes a union with each variant written out, so that it can make room for `others`. */
function inlining(base: Describer, others: OtherKeys, describe: DescribeVariant): Describer {
  const self: Describer = Object.create(base) as Describer;
  const overrides: Partial<Describer> = {
    of(codec) {
      if (codec.alternatives ?? codec.shape?.kind === "object") return codec.describe?.(self) ?? {};
      const schema = base.of(codec);
      const values = schema.additionalProperties as OtherKeys["values"];
      return restricted(schema, { known: others.known, values });
    },
    refer: (_identity, _label, build) => build(),
    object: (shape) => describe(shape, others),
    externallyTagged: (contents, fallback) => external(contents, fallback, others, base),
  };
  return Object.assign(self, overrides);
}

function external(
  contents: Variants,
  fallback: Codec | undefined,
  others: OtherKeys,
  describer: Describer,
): JsonSchema {
  const tags = [...contents.keys()];
  const variants = Array.from(contents, ([tag, content]) => {
    const properties = { [tag]: content.isUnit ? { type: "null" } : describer.of(content) };
    const rivals = tags.filter((each) => each !== tag);
    const not = rivals.length > 0 ? hasAnyOf(rivals) : undefined;
    return restricted({ properties, required: [tag], not }, others);
  });
  return { oneOf: fallback ? [...variants, { not: hasAnyOf(tags) }] : variants };
}
