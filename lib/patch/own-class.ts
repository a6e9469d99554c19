import type { Field, ObjectShape } from "../codec/codec.js";
import { MISTAKEN } from "../codec/scope.js";
import { mappedClassOf, modelOf } from "../model/class-model.js";
import type { FieldModel } from "../model/field-model.js";
import { accessTo } from "../types/object/access.js";
import { isInstance, isSecret } from "../types/object/layout.js";

/**
 * An instance that is patched through a view or a parent class still answers to its own class. This
 * gives the shape that class's checks, its way to build, and its further fields as unmapped ones.
 */
export function withOwnClass(shape: ObjectShape, value: object): ObjectShape {
  const { model } = shape.source;
  const type = isInstance(shape, value) ? (mappedClassOf(value) ?? model.type) : undefined;
  if (!type || (type === model.type && !shape.source.view)) return shape;
  const own = type === model.type ? model : modelOf(type);
  // A parent's `create` may itself return a subclass, but knows nothing that one declares.
  const declaresNothing = own.fields.every(
    ({ owner }) => owner === model.type || (owner && model.type?.prototype instanceof owner),
  );
  const create = own.create ?? (declaresNothing ? model.create : undefined);
  const further = own.fields.filter(
    ({ member }) => !shape.declared.some((field) => field.member === member),
  );
  return {
    ...shape,
    declared: [...shape.declared, ...further.map(unmappedField)],
    checks: own.checks,
    create,
    construct: create ? undefined : (type as new () => object),
  };
}

function unmappedField(model: FieldModel): Field {
  return {
    model,
    member: model.member,
    parents: [],
    key: model.key ?? model.member,
    aliases: [],
    codec: MISTAKEN,
    flattened: undefined,
    spread: undefined,
    isRequired: false,
    optional: undefined,
    hasDefault: false,
    makeDefault: undefined,
    isSecret: isSecret(model),
    nullIsAbsent: false,
    blankIsAbsent: false,
    isCheckbox: false,
    ...accessTo(model),
  };
}
