import type { Field, ObjectShape } from "../../codec/codec.js";
import type { Profile } from "../../codec/scope.js";
import { type ClassModel, mappedClassOf, modelOf } from "../../model/class-model.js";
import { isMappedUnder, isSecret } from "./layout.js";

/**
 * Gives a shape's `narrowedTo`. A subclass may hide or protect a member that its parent does not,
 * and that holds for its instances under any type that has the member from that parent.
 */
export function narrowing(profile: Profile): ObjectShape["narrowedTo"] {
  const byClass = new WeakMap<object, ObjectShape>();
  return function (value) {
    const { type } = this.source.model;
    const ownClass = type && value.constructor !== type && mappedClassOf(value);
    if (!ownClass) return this;
    let narrowed = byClass.get(ownClass);
    if (!narrowed) byClass.set(ownClass, (narrowed = narrow(this, modelOf(ownClass), profile)));
    return narrowed;
  };
}

function narrow(shape: ObjectShape, own: ClassModel, profile: Profile): ObjectShape {
  const fields: Field[] = [];
  const declared = shape.declared.map((field) => {
    const restated = restatementOf(field, own);
    const becomesSecret = restated && isSecret(restated) && !field.isSecret;
    const narrowed = becomesSecret ? { ...field, isSecret: true } : field;
    const isMapped = !restated || isMappedUnder(profile, restated, shape.source.model);
    if (isMapped && shape.fields.includes(field)) fields.push(narrowed);
    return narrowed;
  });
  const isUnchanged =
    fields.length === shape.fields.length &&
    declared.every((field, index) => field === shape.declared[index]);
  if (isUnchanged) return shape;
  return { ...shape, declared, fields, sendsSecrets: profile.direction === "write" };
}

/** A private member is its class's alone, and a class that declares a member itself may map it. */
function restatementOf({ model: { member, access, owner } }: Field, own: ClassModel) {
  if (access || !owner || !(own.type?.prototype instanceof owner)) return undefined;
  return own.fields.find((each) => each.member === member && !each.access);
}
