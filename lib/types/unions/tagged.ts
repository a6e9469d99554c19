import type { Codec } from "../../codec/codec.js";
import { defineType, MISTAKEN, type Scope } from "../../codec/scope.js";
import { describeValue } from "../../errors/describe.js";
import { isJsonObject } from "../../json/value.js";
import { isMapped, modelOf } from "../../model/class-model.js";
import { ANYTHING, oneOf, TEXT } from "../../model/option-rules.js";
import { type Infer, isClass, type Type, type TypeLike } from "../../model/type.js";
import { isBuiltIn } from "../classes.js";
import { withListing } from "../object/own-tags.js";
import { adjacentlyTagged } from "./adjacent.js";
import { externallyTagged } from "./external.js";
import { internallyTagged } from "./internal.js";
import {
  type HasUnit,
  isUnit,
  type Unit,
  unitCodec,
  type UnitTag,
  type UnitValue,
} from "./unit.js";

/** Where `t.tagged` finds its tag, and what it does with a tag that it does not know. */
export type TaggedOptions<Fallback extends TypeLike = never> = (
  | {
      /** The key of the tag: `{"kind": "cat", …}`. */
      readonly tag: string;
      /** The key of the variant's value, if it is not beside the tag: `{"kind": "cat", "data": …}`. */
      readonly content?: string;
      readonly external?: never;
    }
  | {
      /** The tag is the object's one key: `{"cat": …}`. */
      readonly external: true;
      readonly tag?: never;
      readonly content?: never;
    }
) & {
  /** Reads the whole object, tag included, when the tag is unknown. */
  readonly fallback?: Fallback;
};

const OPTIONS = { tag: TEXT, content: TEXT, external: oneOf(true), fallback: ANYTHING };

/** A union that is read by its tag, and written by the value's class. A `t.unit()` is `{ tag }`. */
export function tagged<
  const Variants extends Readonly<Record<string, TypeLike>>,
  const Fallback extends TypeLike = never,
>(
  variants: Variants & HasUnit<Variants>,
  options: TaggedOptions<Fallback>,
): Type<Infer<Exclude<Variants[keyof Variants], Unit> | Fallback> | UnitValue<UnitTag<Variants>>>;
/** A union that is read by its tag, and written by the value's class. */
export function tagged<
  const Variants extends Readonly<Record<string, TypeLike>>,
  const Fallback extends TypeLike = never,
>(
  variants: Variants,
  options: TaggedOptions<Fallback>,
): Type<Infer<Variants[keyof Variants] | Fallback>>;
export function tagged(
  variants: Readonly<Record<string, TypeLike>>,
  options: TaggedOptions<TypeLike>,
): Type {
  const union = defineType<never>((scope): Codec => {
    const stated = scope.options("t.tagged", options, OPTIONS);
    if (!stated || !hasVariants("t.tagged", variants, scope)) return MISTAKEN;
    const { tag, content, external } = stated as {
      tag?: string;
      content?: string;
      external?: true;
    };
    if (external ? (tag ?? content) !== undefined : tag === undefined || tag === content) {
      return scope.mistake(
        "t.tagged does not know where the tag is.",
        'Give { tag: "kind" }, { tag: "kind", content: "data" } or { external: true }.',
      );
    }
    const isInternal = !external && content === undefined;
    const resolve = (type: unknown) => resolveVariant(type, self, isInternal, scope);
    const codecs: Map<string, Codec> = new Map(
      Object.entries(variants).map(([name, type]) => [
        name,
        isUnit(type) ? unitCodec(name, () => [...codecs.values()]) : resolve(type),
      ]),
    );
    const fallback = stated.fallback === undefined ? undefined : resolve(stated.fallback);

    if (tag === undefined) return externallyTagged(codecs, fallback);
    if (content !== undefined) return adjacentlyTagged(tag, content, codecs, fallback, scope);
    return internallyTagged(tag, codecs, fallback, scope);
  });
  const self = withListing(union, () => listVariants(variants, options));
  return self;
}

function listVariants(variants: unknown, options: TaggedOptions<TypeLike> | undefined) {
  const key = options?.content === undefined ? options?.tag : undefined;
  if (key === undefined || !isJsonObject(variants)) return [];
  const listed = Object.entries(variants).map(([value, type]) => ({ type, tag: { key, value } }));
  return [...listed, { type: options?.fallback, tag: undefined }];
}

export function hasVariants(owner: string, variants: unknown, scope: Scope): boolean {
  if (isJsonObject(variants) && Object.keys(variants).length > 0) return true;
  scope.mistake(
    `${owner} got ${describeValue(variants)} and no variants.`,
    "Give an object of tags and their types.",
  );
  return false;
}

export function resolveVariant(
  type: unknown,
  union: Type,
  isInternal: boolean,
  scope: Scope,
): Codec {
  const target = scope.unwrap(type);
  if (!isClass(target) || isBuiltIn(target)) return scope.resolve(type);
  const model = modelOf(target);
  const isBaseOfUnion = model.variants !== undefined && scope.unwrap(model.variants) === union;
  // A variant may be nothing but its tag, and then has nothing to decorate.
  const isJustTag = isInternal && !isMapped(target);
  return isBaseOfUnion || isJustTag ? scope.object({ model, args: [] }) : scope.resolve(type);
}
