import type { Codec } from "../../codec/codec.js";
import type { VariantCodec } from "../../codec/patching.js";
import { INVALID } from "../../codec/walk.js";
import { getKey, isJsonObject } from "../../json/value.js";
import type { Variant } from "./by-class.js";

type FindTag = (json: unknown) => unknown;

const OWN_TAG = {
  text: "the fallback to write a tag of no other variant",
  params: { reason: "tag-of-fallback" },
};

export function tagAt(key: string): FindTag {
  return (json) => (isJsonObject(json) ? getKey(json, key) : undefined);
}

/** The variants of a tagged union, with its fallback last. */
export function listVariants(
  codecs: ReadonlyMap<string, Codec>,
  fallback: Codec | undefined,
  tagOf: FindTag,
): Variant[] {
  const variants = Array.from(codecs, ([tag, codec]) => ({ tag, codec }));
  return fallback ? [...variants, { codec: checkFallbackTag(fallback, codecs, tagOf) }] : variants;
}

/** The fallback writes its own tag, which must be one that reads back as the fallback. */
function checkFallbackTag(
  fallback: Codec,
  known: ReadonlyMap<string, Codec>,
  tagOf: FindTag,
): VariantCodec {
  return {
    name: fallback.name,
    parts: () => [fallback],
    alternatives: () => [fallback],
    distanceTo: fallback.distanceTo,
    read: fallback.read,
    patchVariant(current, patch, { apply }, depth) {
      const tag = tagOf(patch);
      const stays = tag === undefined || (typeof tag === "string" && !known.has(tag));
      return stays ? apply(fallback, current, patch, depth) : undefined;
    },
    write(value, walk, depth) {
      const json = fallback.write(value, walk, depth);
      if (json === INVALID) return INVALID;
      const tag = tagOf(json);
      if (typeof tag === "string" && !known.has(tag)) return json;
      const hint =
        tag === undefined ? 'give it a field for the tag, or unknownKeys: "keep"' : undefined;
      return walk.mismatch(OWN_TAG, tag, "invalid_value", hint);
    },
  };
}
