import type { Codec } from "../../codec/codec.js";
import type { VariantCodec } from "../../codec/patching.js";
import { type Coercion, defineType } from "../../codec/scope.js";
import { INVALID, type Invalid, type Step, type Walk } from "../../codec/walk.js";
import { describeChoices } from "../../errors/describe.js";
import { type Dictionary, isJsonObject } from "../../json/value.js";
import type { Infer, Type, TypeLike } from "../../model/type.js";
import type { Literal } from "../literal.js";
import { holderAt } from "../object/absent.js";
import { withListing } from "../object/own-tags.js";
import { reportMissing } from "../object/read.js";
import { nearestByClass, type Variant } from "./by-class.js";
import { firstMatching, remembering } from "./first-match.js";
import { Origins } from "./origins.js";
import { patchOneOf } from "./one-of-patch.js";
import { isBrokenBy, isSameKey, Recogniser, valueAt } from "./recognise.js";
import { findShortcuts } from "./shortcuts.js";
import { jsonSignatures, type LiteralKey, valueSignatures } from "./signature.js";
import { resolveVariant } from "./tagged.js";

/**
 * The variant that the input is. Where `t.literal` fields tell, they decide. Otherwise it is, of
 * the variants that fit, the one that declares most of the input's keys, and the first on a tie.
 * An instance is written as the variant of its class.
 */
export function oneOf<const Variants extends readonly TypeLike[]>(
  ...types: Variants
): Type<Infer<Variants[number]>> {
  const union = defineType<never>((scope) => {
    if (types.length === 0)
      return scope.mistake("t.oneOf has no variants.", "Give at least one type.");
    const codecs = types.map((type) => resolveVariant(type, self, false, scope));
    return oneOfCodec(types, codecs, scope.profile.coerce);
  });
  const self: Type<never> = withListing(union, () =>
    types.map((type) => ({ type, tag: undefined })),
  );
  return self;
}

function oneOfCodec(
  types: readonly unknown[],
  codecs: readonly Codec[],
  coercion: Coercion,
): VariantCodec {
  const variants = codecs.map((codec) => ({ codec }));
  // At first use, since the variants have no fields until linking ends.
  let byJson: Recogniser | undefined;
  let byValue: Recogniser | undefined;
  const ofJson = () => (byJson ??= new Recogniser(jsonSignatures(codecs, coercion)));
  const ofValue = () => (byValue ??= new Recogniser(valueSignatures(codecs)));

  const origins = new Origins(types, codecs, false);
  const trying = firstMatching(
    variants,
    (input, direction) =>
      isJsonObject(input)
        ? inOrder(variants, direction === "read" ? ofJson() : ofValue(), input)
        : variants,
    origins,
  );

  const read = onceInPatch((json, walk, depth) => {
    if (!isJsonObject(json)) return trying.read(json, walk, depth);
    // Good data needs no ranking where just one variant can fit.
    const selected = ofJson().hasLiterals
      ? ofJson().selected(json)
      : !walk.explains && ofJson().onlyComplete(json);
    if (selected) {
      const value = selected.variant.read(json, walk, depth);
      origins.note(selected.variant, value);
      return value;
    }
    if (walk.explains && reportLiterals(ofJson(), json, walk)) return INVALID;
    return trying.read(json, walk, depth);
  });

  const ownClass = classFinder(variants);
  const write = onceInPatch((value, walk, depth) => {
    if (!isJsonObject(value) || origins.of(value)) return trying.write(value, walk, depth);
    const variant = ownClass(value) ?? selectedByValue(value) ?? trying;
    const json = variant.write(value, walk, depth);
    return variant === trying || ofJson().areAllExclusive
      ? json
      : unlessTaken(variant, json, ofJson(), walk);
  });
  const selectedByValue = (value: Dictionary) =>
    nearestByClass(variants, value).length > 0 ? undefined : ofValue().selected(value)?.variant;

  return {
    ...trying,
    read,
    write,
    shape: { kind: "union", variants: codecs, shortcuts: () => findShortcuts(ofJson()) },
    variantOf: (json) => ofJson().selected(json)?.variant,
    describe: (describer) => describer.oneOf(codecs),
    patchVariant: patchOneOf(variants, ofJson, { read, write }, origins),
    withTag: codecs.every(({ withTag }) => withTag)
      ? (tag, linker) =>
          oneOfCodec(
            types,
            codecs.map((codec) => codec.withTag?.(tag, linker) ?? codec),
            coercion,
          )
      : undefined,
  };
}

/** A patch tries each level by itself, so even a variant that is selected would be mapped again. */
function onceInPatch(step: Step): Step {
  const once = remembering(step);
  return (input, walk, depth) => (walk.patch ? once : step)(input, walk, depth);
}

/** A catch-all writes its own tag, which must not be one that reads back as another variant. */
function unlessTaken(variant: Codec, json: unknown, recogniser: Recogniser, walk: Walk): unknown {
  const selected = isJsonObject(json) ? recogniser.selected(json)?.variant : undefined;
  if (!selected || selected === variant) return json;
  const message = `has the literals of ${selected.name}, and would not be read back as ${variant.name}`;
  return walk.fail("no_variant", message, { reason: "reads-as-other-variant" });
}

/** Where no literal narrows the choice, every variant is tried, so that each says why it failed. */
function inOrder(variants: readonly Variant[], recogniser: Recogniser, input: Dictionary) {
  const ranked = recogniser.ranked(input);
  const codecs = new Set(ranked.map(({ variant }) => variant));
  const isNarrowed = ranked.some(({ literals }) =>
    literals.some((each) => valueAt(each, input) !== undefined),
  );
  if (!isNarrowed) for (const { codec } of variants) codecs.add(codec);
  return Array.from(codecs, (codec) => ({ codec }));
}

/** Finds the one variant that an instance's class selects, and remembers it for a mapped class. */
function classFinder(variants: readonly Variant[]): (value: object) => Codec | undefined {
  const byPrototype = new WeakMap<object, Codec>();
  return (value) => {
    const prototype = Object.getPrototypeOf(value) as object;
    const known = byPrototype.get(prototype);
    if (known) return known;
    const [nearest, rival] = nearestByClass(variants, value);
    if (!nearest || rival) return undefined;
    if (nearest.codec.shape?.kind === "object") byPrototype.set(prototype, nearest.codec);
    return nearest.codec;
  };
}

/** If literals rule out every variant, reports the key at which the last ones fell. */
function reportLiterals(recogniser: Recogniser, json: Dictionary, walk: Walk): Invalid | undefined {
  let left = recogniser.signatures;
  for (const place of recogniser.literalsInOrder()) {
    const here = (literal: LiteralKey) => isSameKey(literal, place);
    const fitting = left.filter(
      ({ literals }) => !literals.some((each) => here(each) && isBrokenBy(each, json)),
    );
    if (fitting.length === 0) {
      const literals = left.flatMap((signature) => signature.literals.filter(here));
      return reportLiteral(place, literals, json, walk);
    }
    left = fitting;
  }
  return undefined;
}

function reportLiteral(
  place: LiteralKey,
  literals: readonly LiteralKey[],
  json: Dictionary,
  walk: Walk,
): Invalid {
  const { parents, key } = place;
  const got = valueAt(place, json);
  if (got === undefined) {
    const holder = holderAt(parents, json) ?? {};
    return walk.at(parents, () => reportMissing(key, holder, new Map([[key, undefined]]), walk));
  }
  const values = [...new Set(literals.flatMap((literal) => literal.values))] as Literal[];
  const expected = { text: describeChoices(values), params: { values } };
  return walk.at([...parents, key], () => walk.mismatch(expected, got, "invalid_value"));
}
