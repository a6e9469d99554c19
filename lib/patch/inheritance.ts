// Which values pass from an instance to the one that takes its place, when JSON does not carry them.
import type { Codec, Field, ObjectShape } from "../codec/codec.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { DefinitionError } from "../errors/definition-error.js";
import { defaultOf } from "../types/object/build.js";

/** A field, and the object type that it is looked at in. */
export interface FieldOf {
  readonly shape: ObjectShape;
  readonly field: Field;
}

export interface TypeChecking {
  readonly walk: Walk;
  readonly resolve: (type: unknown) => Codec;
}

/** Whether the JSON that a patch is merged with has the field. */
export function isInJson({ shape, field }: FieldOf): boolean {
  return shape.fields.includes(field) && !field.isSecret && !field.model.options.groups;
}

export function mayInherit(
  from: FieldOf,
  to: FieldOf,
  value: unknown,
  checking: TypeChecking,
  depth: number,
): boolean {
  if (value === undefined || from.field.model.kind === "setter") return false;
  if (from.field.model === to.field.model)
    return to.field.model.kind === "field" || !!to.shape.create;
  return (
    from.field.model.kind === "field" &&
    to.field.model.kind === "field" &&
    staysHidden(from.field, to.field) &&
    staysProtected(from, to) &&
    !describesClass(from, to, value) &&
    fitsType(from, to, value, checking, depth)
  );
}

function staysHidden(from: Field, to: Field): boolean {
  if (from.isSecret || to.isSecret) return to.isSecret;
  const [before, after] = [from.model.options.groups, to.model.options.groups];
  return !before || (after?.every((group) => before.includes(group)) ?? false);
}

/** A sender must not set a field that it may not, by way of a variant in which it may. */
function staysProtected(from: FieldOf, to: FieldOf): boolean {
  return !from.shape.fields.includes(from.field) || to.shape.fields.includes(to.field);
}

/** A tag does, and so does a default that was never changed, such as `legs = 4`. */
function describesClass(from: FieldOf, to: FieldOf, value: unknown): boolean {
  const tags = [...(to.shape.source.tags ?? []), ...to.shape.ownTags];
  if (tags.some(({ key }) => key === to.field.key)) return true;
  const haveDefaults = from.field.hasDefault && to.field.hasDefault;
  return haveDefaults && Object.is(value, defaultOf(from.shape, from.field));
}

function fitsType(
  from: FieldOf,
  to: FieldOf,
  value: unknown,
  { walk, resolve }: TypeChecking,
  depth: number,
): boolean {
  const isMapped = to.shape.fields.includes(to.field);
  const isSame = isMapped
    ? from.field.codec === to.field.codec
    : from.field.model.type === to.field.model.type;
  if (isSame) return true;
  try {
    const { write } = isMapped ? to.field.codec : resolve(to.field.model.type);
    return walk.attempt(write, value, depth).result !== INVALID;
  } catch (thrown) {
    // A type with a `t.param` means nothing outside its class.
    if (thrown instanceof DefinitionError) return false;
    throw thrown;
  }
}
