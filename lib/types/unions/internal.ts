import type { Codec } from "../../codec/codec.js";
import type { VariantCodec } from "../../codec/patching.js";
import type { Scope } from "../../codec/scope.js";
import { INVALID, type Step } from "../../codec/walk.js";
import { describeChoices, describeText } from "../../errors/describe.js";
import { isNumberText } from "../../json/number.js";
import { type Dictionary, getKey, isJsonObject } from "../../json/value.js";
import { isAtTopLevel } from "../object/key-tree.js";
import { reportMissing } from "../object/read.js";
import { wrongKind } from "../wrong-kind.js";
import { distanceToAny, nearestByClass, patchByClass, type Variant } from "./by-class.js";
import { unionSpreader } from "./flattened.js";
import { unitObject } from "./unit.js";
import { listVariants, tagAt } from "./variants.js";

const TAGS_ARE_STRINGS = "these tags are strings; for others use t.oneOf, with t.literal fields";

/** `{"kind": "cat", "name": "Tom"}`: the tag stands beside the variant's own keys. */
export function internallyTagged(
  key: string,
  untagged: ReadonlyMap<string, Codec>,
  fallback: Codec | undefined,
  scope: Scope,
): Codec {
  const codecs = new Map<string, Codec>();
  for (const [value, codec] of untagged) {
    const variant =
      (codec.isUnit ? unitObject({ key, value }, scope) : undefined) ??
      codec.withTag?.({ key, value }, scope) ??
      scope.mistake(
        `The variant ${describeText(value)} is ${codec.name}, which has no room for a tag.`,
        `Give a mapped class, or add { content: "data" } to put the value beside the tag.`,
      );
    codecs.set(value, variant);
  }
  return dispatchOnTag(key, codecs, fallback);
}

/** Reads and writes variants that already write their own tag. */
export function dispatchOnTag(
  key: string,
  codecs: ReadonlyMap<string, Codec>,
  fallback: Codec | undefined,
): VariantCodec {
  const tagIn = tagAt(key);
  const variants = listVariants(codecs, fallback, tagIn);
  const parts = variants.map(({ codec }) => codec);
  const values = [...codecs.keys()];
  const expectedTag = { text: describeChoices(values), params: { values } };
  const hasScalarTags = values.some((tag) => isNumberText(tag) || /^(true|false)$/.test(tag));
  const variantOf = variantFinder(key, variants);

  const read: Step = (json, walk, depth) => {
    if (!isJsonObject(json)) return wrongKind(union, "an object", json, walk);
    const tag = getKey(json, key);
    if (tag === undefined) return reportMissing(key, json, new Map(), walk);
    const codec = typeof tag === "string" ? (codecs.get(tag) ?? fallback) : undefined;
    if (codec) return codec.read(json, walk, depth);
    const hint = typeof tag !== "string" && hasScalarTags ? TAGS_ARE_STRINGS : undefined;
    return walk.at([key], () => walk.mismatch(expectedTag, tag, "invalid_value", hint));
  };

  const write: Step = (value, walk, depth) => {
    const isObject = isJsonObject(value) || nearestByClass(variants, value).length > 0;
    if (!isObject) return wrongKind(union, "an object", value, walk);
    const variant = variantOf(value as Dictionary);
    if (!variant) {
      const text = `an instance of a variant, or an object whose ${describeText(key)} is ${expectedTag.text}`;
      return walk.mismatch({ text, params: { tag: key, values } }, value, "no_variant");
    }
    const json = variant.codec.write(value, walk, depth);
    // A field may have written the tag, and it must read back as this variant.
    if (json === INVALID || variant.tag === undefined || tagIn(json) === variant.tag) return json;
    const expected = { text: describeText(variant.tag), params: { values: [variant.tag] } };
    return walk.at([key], () => walk.mismatch(expected, tagIn(json), "invalid_value"));
  };

  const union: VariantCodec = {
    name: [...new Set(parts.map(({ name }) => name))].join(" | "),
    shape: {
      kind: "tagged",
      tag: key,
      variants: codecs,
      tagOf: (value) => variantOf(value as Dictionary)?.tag,
      tagOfClass(type) {
        const nearest = nearestByClass(variants, Object.create(type.prototype as object));
        return nearest.length === 1 ? nearest[0]?.tag : undefined;
      },
    },
    read,
    write,
    describe: (describer) => describer.internallyTagged(key, codecs, fallback),
    parts: () => parts,
    alternatives: () => parts,
    spreader: unionSpreader,
    distanceTo: distanceToAny(parts),
    patchVariant: patchByClass(variants),
    withTag(outer, linker) {
      const retag = (codec: Codec) => codec.withTag?.(outer, linker) ?? codec;
      const retagged = new Map(Array.from(codecs, ([tag, codec]) => [tag, retag(codec)]));
      return dispatchOnTag(key, retagged, fallback && retag(fallback));
    },
  };
  return union;
}

/** The class decides. Where it cannot, as for a database row, the value's own tag does. */
function variantFinder(
  key: string,
  variants: readonly Variant[],
): (value: Dictionary) => Variant | undefined {
  const byPrototype = new WeakMap<object, Variant[]>();
  return (value) => {
    const prototype = (Object.getPrototypeOf(value) ?? Object.prototype) as object;
    let nearest = byPrototype.get(prototype);
    if (!nearest) byPrototype.set(prototype, (nearest = nearestByClass(variants, value)));
    if (nearest.length === 1) return nearest[0];
    const candidates = nearest.length > 0 ? nearest : variants;
    const byTag = candidates.find(
      ({ tag, codec }) => tag === undefined || tag === ownTag(key, codec, value),
    );
    return byTag ?? narrowest(nearest, value);
  };
}

/** A class may be listed by itself and within its parent's `variants`, which takes the parent too. */
function narrowest(variants: readonly Variant[], value: object): Variant | undefined {
  // A prototype is an instance of its class's parent.
  const ofParent = Object.getPrototypeOf(value) as object | null;
  if (!ofParent) return undefined;
  const [only, rival] = variants.filter(({ codec }) => codec.distanceTo?.(ofParent) === undefined);
  if (!only) return narrowest(variants, ofParent);
  return rival ? undefined : only;
}

function ownTag(key: string, { shape }: Codec, value: Dictionary): unknown {
  const fields = shape?.kind === "object" ? shape.fields : [];
  const field = fields.find((each) => each.key === key && isAtTopLevel(each));
  return field ? field.get(value) : getKey(value, key);
}
