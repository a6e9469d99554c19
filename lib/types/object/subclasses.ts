import type { Field, ObjectShape } from "../../codec/codec.js";
import type { Tag } from "../../codec/keys.js";
import type { Profile } from "../../codec/scope.js";
import { type ClassModel, mappedClassOf, modelOf } from "../../model/class-model.js";
import { type Class, prototypeDistance } from "../../model/type.js";
import { isMappedUnder, isSecret } from "./layout.js";

/** A mapped class whose instance stands where another class is declared. */
export interface OtherClass {
  readonly type: Class;
  /** How many prototypes lie between them, if it is a subclass. */
  readonly distance: number | undefined;
  /** The declared shape, less what this class does not map. */
  readonly narrowed: ObjectShape;
  /** A tag that the declared class writes, and that would turn this one into another variant. */
  readonly wrongTag: Tag | undefined;
}

/**
 * Finds a value's own class, if that is mapped and not the shape's. A subclass may hide or protect
 * a member that its parent does not, and that holds under any type with the parent's member.
 */
export function otherClassFinder(
  shape: ObjectShape,
  profile: Profile,
): (value: object) => OtherClass | undefined {
  const declared = shape.source.model.type;
  const known = new WeakMap<object, OtherClass | undefined>();
  // Most lists hold one class.
  let lastPrototype: object = Object.prototype;
  let last: OtherClass | undefined;

  const find = (value: object, parent: Class): OtherClass | undefined => {
    const type = mappedClassOf(value);
    if (!type || type === parent) return undefined;
    const distance = prototypeDistance(value, parent);
    const narrowed = narrow(shape, modelOf(type), profile);
    const wrongTag = distance === undefined ? wrongTagFor(value, shape) : undefined;
    return { type, distance, narrowed, wrongTag };
  };

  // By prototype, since data can give an object a `constructor` of its own.
  return (value) => {
    if (!declared || value.constructor === declared) return undefined;
    const prototype = (Object.getPrototypeOf(value) ?? Object.prototype) as object;
    if (prototype === lastPrototype) return last;
    if (!known.has(prototype)) known.set(prototype, find(value, declared));
    lastPrototype = prototype;
    return (last = known.get(prototype));
  };
}

function wrongTagFor(value: object, { ownTags, constants }: ObjectShape): Tag | undefined {
  return ownTags.find(
    (tag) => constants.includes(tag) && tag.rivals.some((rival) => value instanceof rival),
  );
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
