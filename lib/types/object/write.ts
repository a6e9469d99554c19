import type { Field, ObjectShape } from "../../codec/codec.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { describeText } from "../../errors/describe.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../../json/value.js";
import { pathOf } from "./build.js";
import { writeKeptKeys } from "./kept-keys.js";
import { isInstance } from "./layout.js";
import { hasOwnTags } from "./read.js";

export function writeObject(shape: ObjectShape, value: object, walk: Walk, depth: number): unknown {
  const json: Dictionary = {};
  for (const tag of shape.constants) setKey(json, tag.key, tag.value);
  if (!writeFields(shape, value, json, walk, depth)) return INVALID;
  // A field may have written the tag.
  if (!hasOwnTags(shape, json, walk)) return INVALID;
  const whole = shape.spreading?.finish(json, walk) ?? json;
  return whole === INVALID
    ? INVALID
    : writeKeptKeys(shape, value, whole as Dictionary, walk, depth);
}

function writeFields(
  shape: ObjectShape,
  value: object,
  json: Dictionary,
  walk: Walk,
  depth: number,
): boolean {
  let isValid = true;
  for (const field of shape.fields) {
    if (walk.explains) walk.wording = field.model.options.message;
    const isWritten = writeField(shape, field, value, json, walk, depth);
    walk.wording = undefined;
    if (isWritten) continue;
    if (!walk.explains) return false;
    isValid = false;
  }
  return isValid;
}

/** Puts one field of `owner` into `json`, and says whether it was valid. */
export function writeField(
  shape: ObjectShape,
  field: Field,
  owner: object,
  json: Dictionary,
  walk: Walk,
  depth: number,
): boolean {
  // The JSON that a patch merges into may become another type, which would not hide these.
  if (walk.patch && (field.isSecret || field.model.options.groups)) return true;
  if (field.isSecret && !shape.sendsSecrets) return true;
  const value = getValue(field, owner, walk);
  if (value === INVALID) return false;
  if (value === undefined || (value === null && field.nullIsAbsent))
    return mayBeAbsent(field, walk) || reportAbsent(field, value, walk);
  const isInline = field.flattened ?? field.spread;
  if (!isInline || !field.isSecret) return writePresent(shape, field, value, json, walk, depth);
  return walk.hiding(value, () => writePresent(shape, field, value, json, walk, depth));
}

/** A patch writes with the codecs for reading, to which a field with a default is not required. */
function mayBeAbsent({ isRequired, hasDefault, optional }: Field, walk: Walk): boolean {
  return !isRequired && !(walk.patch && hasDefault && !optional);
}

function writePresent(
  shape: ObjectShape,
  field: Field,
  value: unknown,
  json: Dictionary,
  walk: Walk,
  depth: number,
): boolean {
  if (field.spread) return field.spread.write(field, value, json, walk, depth);
  if (field.flattened) {
    const inner = value as object;
    if (isJsonObject(value) || isInstance(field.flattened, value))
      return writeFields(field.flattened.narrowedTo(inner), inner, json, walk, depth);
    const text = `an object in the field ${describeText(field.member)}`;
    walk.mismatch({ text, params: { expected: "object" } }, value, "invalid_type", "");
    return false;
  }

  const written = writeValue(field, value, walk, depth);
  if (written === INVALID) return false;
  if (written === null && shape.omitNull) return true;
  const { parents, key } = field;
  setKey(parents.length === 0 ? json : parents.reduce(openParent, json), key, written);
  return true;
}

function getValue(field: Field, owner: object, walk: Walk): unknown {
  try {
    return field.get(owner);
  } catch (thrown) {
    return walk.at(pathOf(field), () => walk.caught(thrown));
  }
}

function writeValue(field: Field, value: unknown, walk: Walk, depth: number): unknown {
  const { parents, key, codec } = field;
  if (parents.length === 0 && !field.isSecret) return walk.visit(codec.write, value, key, depth);
  const left = parents.reduce((each) => walk.descend(each) as number, depth);
  const write = () => codec.write(value, walk, left);
  return walk.at(pathOf(field), field.isSecret ? () => walk.hiding(value, write) : write);
}

function reportAbsent(field: Field, value: null | undefined, walk: Walk): false {
  const message = `is missing: the field ${describeText(field.member)} is ${value} and not optional`;
  walk.at(pathOf(field), () => walk.fail("missing_key", message));
  return false;
}

function openParent(holder: Dictionary, key: string): Dictionary {
  const parent = (getKey(holder, key) ?? {}) as Dictionary;
  setKey(holder, key, parent);
  return parent;
}
