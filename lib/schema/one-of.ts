import type { Codec, Describer } from "../codec/codec.js";
import { anyOf, type JsonSchema, oneOfValues } from "../json/schema.js";
import { finalAlternatives } from "../types/object/flattening.js";
import { areExclusive, isCatchAllFor, Recogniser } from "../types/unions/recognise.js";
import { jsonSignatures, type LiteralKey, type Signature } from "../types/unions/signature.js";

/** JSON Schema's `oneOf` refuses what fits two variants, so it is used only where nothing can. */
export function describeOneOf(variants: readonly Codec[], describer: Describer): JsonSchema {
  const signatures = jsonSignatures(variants, false);
  const schemas = variants.map((variant) => describer.of(variant));
  const areAllObjects = variants.every(
    (variant) =>
      variant.shape?.kind !== "nullable" &&
      finalAlternatives(variant).every(({ shape }) => shape?.kind === "object"),
  );
  if (variants.length > 1 && areAllObjects && new Recogniser(signatures).areAllExclusive)
    return { oneOf: schemas, discriminator: discriminatorOf(signatures, schemas) };

  if (describer.direction === "write") return anyOf(schemas);
  return anyOf(
    schemas.map((schema, index) => {
      const own = signatures.filter(({ variant }) => variant === variants[index]);
      const selecting = signatures.filter((leader) => takesPrecedence(leader, own)).map(matching);
      return selecting.length > 0 ? { allOf: [schema, { not: anyOf(selecting) }] } : schema;
    }),
  );
}

/** A catch-all is not tried for an object that has all the literals of another variant. */
function takesPrecedence(leader: Signature, own: readonly Signature[]): boolean {
  const yields = (signature: Signature) =>
    signature.variant !== leader.variant &&
    signature.literals.length < leader.literals.length &&
    isCatchAllFor(signature, leader);
  return own.length > 0 && own.every(yields) && !own.every((each) => areExclusive(each, leader));
}

function matching({ literals }: Signature): JsonSchema {
  const has = ({ parents, key, values }: LiteralKey) =>
    [...parents, key].reduceRight(
      (inner, each) => ({ type: "object", properties: { [each]: inner }, required: [each] }),
      oneOfValues(values),
    );
  const schemas = literals.map(has);
  return schemas.length === 1 ? (schemas[0] as JsonSchema) : { allOf: schemas };
}

/** OpenAPI's discriminator takes one required key, whose values are strings and name schemas. */
function discriminatorOf(signatures: readonly Signature[], schemas: readonly JsonSchema[]) {
  if (signatures.length !== schemas.length || !schemas.every(({ $ref }) => $ref)) return undefined;
  for (const { key: propertyName } of signatures[0]?.literals ?? []) {
    const tags = signatures.map(({ literals }) =>
      literals.find((each) => each.key === propertyName && isPlainTag(each)),
    );
    const entries = tags.flatMap((tag, index) =>
      (tag?.values ?? []).map((value) => [value as string, schemas[index]?.$ref] as const),
    );
    if (tags.every(Boolean) && new Map(entries).size === entries.length)
      return { propertyName, mapping: Object.fromEntries(entries) };
  }
  return undefined;
}

function isPlainTag({ parents, aliases, values, isRequired }: LiteralKey): boolean {
  const isAtItsKey = parents.length + aliases.length === 0;
  return isRequired && isAtItsKey && values.every((value) => typeof value === "string");
}
