// The tags of a variant that is named by its own class. They are found in the types as written:
// to resolve the union would tie the class to the mistakes and services of all other variants.
import type { OwnTag, Tag } from "../../codec/keys.js";
import type { Scope } from "../../codec/scope.js";
import { type ClassRecord, lineageOf, ownRecordOf } from "../../model/registry.js";
import { type Class, isClass, isType, type Type } from "../../model/type.js";

/** A type that stands for others, each perhaps with a tag among its keys. */
export interface Listing {
  readonly listed: () => readonly { readonly type: unknown; readonly tag?: Tag }[];
}

export function withListing<T>(type: Type<T>, listed: Listing["listed"]): Type<T> {
  return Object.freeze({ ...type, listed });
}

interface Variant {
  readonly type: Class;
  readonly tags: readonly Tag[];
}

/** `@ObjectLike` brings the search, so that only a program that can have variants bundles it. */
export interface BaseClassRecord extends ClassRecord {
  findOwnTags?: typeof findOwnTags;
}

/** The tags under which the base classes of `type` would write one of its instances. */
export function ownTagsOf(type: Class, scope: Scope): OwnTag[] {
  const base = lineageOf(type).find(variantsOf);
  const record: BaseClassRecord | undefined = base && ownRecordOf(base);
  return record?.findOwnTags?.(type, scope) ?? [];
}

export function findOwnTags(type: Class, scope: Scope): OwnTag[] {
  const lineage = lineageOf(type);
  const tags = lineage.filter(variantsOf).flatMap((base) => {
    const variants = variantsIn(base, [], [], scope);
    const nearest = lineage.findLast((each) => variants.some((it) => it.type === each));
    const isExact = nearest === type && !variants.some((it) => it.type.prototype instanceof type);
    const listed = variants.filter((it) => it.type === nearest);
    const rivalsOf = (tag: Tag) =>
      variants.filter((it) => it.tags.some((other) => disputes(other, tag))).map((it) => it.type);
    return listed.flatMap((it) =>
      it.tags.map((tag) => ({ ...tag, isExact, rivals: rivalsOf(tag) })),
    );
  });
  const isUndisputed = (tag: Tag) => !tags.some((other) => disputes(other, tag));
  return [...new Map(tags.filter(isUndisputed).map((tag) => [tag.key, tag])).values()];
}

function disputes(left: Tag, right: Tag): boolean {
  return left.key === right.key && left.value !== right.value;
}

function variantsOf(type: Class): unknown {
  return ownRecordOf(type)?.objectLike?.variants;
}

function variantsIn(type: unknown, tags: Tag[], open: unknown[], scope: Scope): Variant[] {
  const target = scope.unwrap(type);
  const itself = isClass(target) ? [{ type: target, tags }] : [];
  if (open.includes(target)) return itself;
  const listed = isClass(target)
    ? [{ type: variantsOf(target) }]
    : isType(target) && Object.hasOwn(target, "listed")
      ? (target as Type & Listing).listed()
      : [];
  const inner = listed.flatMap((each: { type: unknown; tag?: Tag }) =>
    variantsIn(each.type, each.tag ? [...tags, each.tag] : tags, [...open, target], scope),
  );
  return [...itself, ...inner];
}
