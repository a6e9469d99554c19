import type { Codec } from "../../codec/codec.js";
import type { Tag } from "../../codec/keys.js";
import type { VariantCodec } from "../../codec/patching.js";
import { defineType, type Scope } from "../../codec/scope.js";
import { INVALID } from "../../codec/walk.js";
import { describeText } from "../../errors/describe.js";
import { type Dictionary, getKey, isJsonObject, isPlainObject } from "../../json/value.js";
import { isType, type Type } from "../../model/type.js";
import { attach, attachedTo } from "../attachments.js";
import { literal } from "../literal.js";
import { finalAlternatives, mayBeObject } from "../object/flattening.js";
import { envelope } from "./envelope.js";

const READ_AS_UNIT = Symbol.for("classlike.readAsUnit");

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
export function adjacentUnit(bare: Codec, tag: Tag, scope: Scope): VariantCodec {
  const object = unitObject(tag, scope);
  return {
    name: bare.name,
    read(json, walk, depth) {
      const value = object.read(json, walk, depth);
      return value === INVALID ? INVALID : markedAsUnit(value as object);
    },
    write: object.write,
    describe: object.describe,
    parts: () => [object],
    alternatives: () => [object],
    distanceTo: bare.distanceTo,
  };
}

/**
 * A unit as it stands alone, `"Stop"`; like serde, it also reads `{"Stop": null}`. A union with a
 * key for its tag makes an object of it. `siblings` gives the union's other variants.
 */
export function unitCodec(tag: string, siblings: () => readonly Codec[]): VariantCodec {
  const nothing = { text: "null", params: { values: [null] } };
  const expected = { text: `{ tag: ${describeText(tag)} }`, params: { values: [tag] } };
  // Where another variant's values are plain objects too, only one that was read is surely a unit.
  const isThisUnit = (value: unknown) => isJsonObject(value) && getKey(value, "tag") === tag;
  const isSurelyUnit = (value: object) =>
    attachedTo(value, READ_AS_UNIT) === true ||
    (isPlainObject(value) && !siblings().some(hasPlainValues));
  return {
    name: tag,
    read(json, walk) {
      const content = json === tag ? null : (json as Dictionary)[tag];
      if (content !== null)
        return walk.at([tag], () => walk.mismatch(nothing, content, "invalid_value"));
      return markedAsUnit({ tag });
    },
    write: (value, walk) =>
      isThisUnit(value) ? tag : walk.mismatch(expected, value, "invalid_value"),
    distanceTo: (value) => (isThisUnit(value) && isSurelyUnit(value) ? 0 : undefined),
    onlyKey: tag,
    isUnit: true,
    patchVariant: (current, patch) => (Object.keys(patch).length === 0 ? current : undefined),
  };
}

function markedAsUnit(value: object): object {
  attach(value, READ_AS_UNIT, true);
  return value;
}

function hasPlainValues(codec: Codec): boolean {
  const isClass = ({ shape }: Codec) =>
    shape?.kind === "object" && shape.source.model.type !== undefined && !shape.source.view;
  return !codec.isUnit && finalAlternatives(codec).some((it) => mayBeObject(it) && !isClass(it));
}
