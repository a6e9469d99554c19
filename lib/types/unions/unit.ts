import type { Codec, Tag } from "../../codec/codec.js";
import type { VariantCodec } from "../../codec/patching.js";
import { defineType, type Scope } from "../../codec/scope.js";
import { INVALID } from "../../codec/walk.js";
import { describeText } from "../../errors/describe.js";
import { type Dictionary, getKey, isJsonObject } from "../../json/value.js";
import { shared } from "../../model/registry.js";
import { isType, type Type } from "../../model/type.js";
import { literal } from "../literal.js";
import { envelope } from "./envelope.js";

/** What `t.unit()` returns. */
export interface Unit extends Type<never> {
  readonly "~unit": true;
}

/** The tags of the `t.unit()` variants. */
export type UnitTag<Variants> = {
  [Tag in keyof Variants & string]: Variants[Tag] extends Unit ? Tag : never;
}[keyof Variants & string];

/** What the `t.unit()` variants read as: `{ tag: "Stop" } | { tag: "Pause" }`. */
export type UnitValue<Tag> = Tag extends string ? { tag: Tag } : never;

/** Fits an object of variants only if one of them is a `t.unit()`. */
export type HasUnit<Variants> = [UnitTag<Variants>] extends [never] ? never : unknown;

/** A variant of `t.tagged` or `t.choice` that has no content. Its value is `{ tag }`. */
export function unit(): Unit {
  const type = defineType<never>((scope) =>
    scope.mistake(
      "t.unit() is not a variant of t.tagged or t.choice.",
      "Give it a tag there. For a constant, write t.literal(…) or t.emptyObject().",
    ),
  );
  return Object.freeze({ ...type, "~unit": true });
}

export function isUnit(type: unknown): boolean {
  return isType(type) && "~unit" in type;
}

/** `{"kind": "Stop"}`, with the tag at its key. */
export function unitObject(tag: Tag, scope: Scope): Codec {
  const fields = [{ member: "tag", key: tag.key, codec: scope.resolve(literal(tag.value)) }];
  return envelope(tag.value, fields, tag, scope);
}

/** `{"kind": "Stop"}`, among variants that have their content beside the tag. */
export function adjacentUnit(tag: Tag, scope: Scope): VariantCodec {
  const object = unitObject(tag, scope);
  return {
    ...recognisable(tag.value, object.read),
    write: object.write,
    describe: object.describe,
    parts: () => [object],
    alternatives: () => [object],
  };
}

/**
 * A unit as it stands alone, `"Stop"`; like serde, it also reads `{"Stop": null}`. A union with a
 * key for its tag makes an object of it.
 */
export function unitCodec(tag: string): VariantCodec {
  const nothing = { text: "null", params: { values: [null] } };
  const expected = { text: `{ tag: ${describeText(tag)} }`, params: { values: [tag] } };
  return {
    ...recognisable(tag, (json, walk) => {
      const content = json === tag ? null : (json as Dictionary)[tag];
      if (content === null) return { tag };
      return walk.at([tag], () => walk.mismatch(nothing, content, "invalid_value"));
    }),
    write: (value, walk) =>
      isJsonObject(value) && getKey(value, "tag") === tag
        ? tag
        : walk.mismatch(expected, value, "invalid_value"),
    onlyKey: tag,
    isUnit: true,
    patchVariant: (current, patch) => (Object.keys(patch).length === 0 ? current : undefined),
  };
}

/** `{ tag }` may fit another variant too, so one that was read is known again, as an instance is. */
function recognisable(tag: string, read: Codec["read"]): Omit<Codec, "write"> {
  const units = shared("units", () => new WeakSet<object>());
  return {
    name: tag,
    read(json, walk, depth) {
      const value = read(json, walk, depth);
      if (value !== INVALID) units.add(value as object);
      return value;
    },
    distanceTo: (value) => (units.has(value) && (value as Dictionary).tag === tag ? 0 : undefined),
  };
}
