import type { Codec, Field, ObjectShape, Tag, TaggedShape } from "../codec/codec.js";
import type { Class } from "../model/type.js";

/** Whether the type is known to refuse undefined. Another may pass it on to a user's conversion. */
export function refusesUndefined({ shape }: Codec): boolean {
  if (shape?.kind === "nullable") return refusesUndefined(shape.inner);
  return shape !== undefined && shape.kind !== "converted";
}

const MAY_WRITE_NULL = new Set([undefined, "converted", "dynamic", "enum", "nullable"]);

export function mayOmitNull({ omitNull }: ObjectShape, { codec }: Field): boolean {
  return omitNull && MAY_WRITE_NULL.has(codec.shape?.kind);
}

/** The variants of a union that a value's class alone selects. */
export function variantsByClass(union: TaggedShape): [Class, Codec][] {
  return Array.from(union.variants).flatMap(([tag, variant]): [Class, Codec][] => {
    const type = variant.shape?.kind === "object" ? variant.shape.source.model.type : undefined;
    return type && union.tagOfClass(type) === tag ? [[type, variant]] : [];
  });
}

/** Code that holds if the variable `name` counts as no value for the field. */
export function isUnset(name: string, { nullIsAbsent }: Field): string {
  return `${name} ${nullIsAbsent ? "==" : "==="} undefined`;
}

/** The tags that an object must not contradict. */
export function tagsOf({ source, ownTags }: ObjectShape): Tag[] {
  return [...(source.tags ?? []), ...ownTags];
}
