import type { Codec, Describer } from "../codec/codec.js";
import { anyOf, type JsonSchema } from "../json/schema.js";

/** A union of variants whose schemas already demand their tag. */
export function describeInternal(
  key: string,
  codecs: ReadonlyMap<string, Codec>,
  fallback: Codec | undefined,
  describer: Describer,
): JsonSchema {
  const tags = [...codecs.keys()];
  const oneOf = Array.from(codecs.values(), (codec) => describer.of(codec));
  if (fallback) {
    const properties = { [key]: { type: "string", not: { enum: tags } } };
    const unknownTag = { type: "object", properties, required: [key] };
    return { oneOf: [...oneOf, { allOf: [describer.of(fallback), unknownTag] }] };
  }
  // A discriminator can only name its variants, and must know every tag.
  if (!oneOf.every((variant) => variant.$ref)) return { oneOf };
  const mapping = Object.fromEntries(tags.map((tag, index) => [tag, oneOf[index]?.$ref]));
  return { oneOf, discriminator: { propertyName: key, mapping } };
}

export function describeExternal(
  contents: ReadonlyMap<string, Codec>,
  fallback: Codec | undefined,
  describer: Describer,
): JsonSchema {
  const oneOf = [...contents].flatMap(([tag, content]): JsonSchema[] => {
    const object = {
      type: "object",
      properties: { [tag]: content.isUnit ? { type: "null" } : describer.of(content) },
      required: [tag],
      additionalProperties: false,
    };
    if (!content.isUnit) return [object];
    const bare = { type: "string", const: tag };
    return describer.direction === "read" ? [bare, object] : [bare];
  });
  if (!fallback) return { oneOf };
  const knownTag = anyOf(Array.from(contents.keys(), (tag) => ({ required: [tag] })));
  const unknownTag = { type: "object", minProperties: 1, maxProperties: 1, not: knownTag };
  return { oneOf: [...oneOf, { allOf: [describer.of(fallback), unknownTag] }] };
}
