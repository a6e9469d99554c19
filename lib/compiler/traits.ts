import type { Codec, Field, ObjectShape } from "../codec/codec.js";
import type { Tag } from "../codec/keys.js";

/** Whether the type is known to refuse undefined. Another may pass it on to a user's conversion. */
export function refusesUndefined({ shape }: Codec): boolean {
  if (shape?.kind === "nullable") return refusesUndefined(shape.inner);
  return shape !== undefined && !["converted", "union", "wrapped"].includes(shape.kind);
}

const MAY_WRITE_NULL = new Set([undefined, "converted", "dynamic", "enum", "nullable", "union"]);

export function mayOmitNull({ omitNull }: ObjectShape, { codec }: Field): boolean {
  return omitNull && MAY_WRITE_NULL.has(codec.shape?.kind);
}

/** Code that holds if the variable `name` counts as no value for the field. */
export function isUnset(name: string, { nullIsAbsent }: Field): string {
  return `${name} ${nullIsAbsent ? "==" : "==="} undefined`;
}

/** The tags that an object must not contradict. */
export function tagsOf({ source, ownTags }: ObjectShape): Tag[] {
  return [...(source.tags ?? []), ...ownTags];
}
