import type { Access } from "../../codec/member.js";
import { type Dictionary, isInheritedKey, setKey } from "../../json/value.js";
import type { FieldModel } from "../../model/field-model.js";

export function accessTo({ member, access, owner }: FieldModel): Access {
  const isProperty = !isInheritedKey(member);
  const get = (object: object) => {
    if (!isInheritedKey(member)) return (object as Dictionary)[member];
    const value = hasMember(object, member) ? (object as Dictionary)[member] : undefined;
    // A class's own `valueOf` or `toString` is no value of a field either.
    return typeof value === "function" ? undefined : value;
  };
  const set = (object: object, value: unknown) => {
    if (!isProperty && !hasMember(object, member)) setKey(object as Dictionary, member, value);
    else (object as Dictionary)[member] = value;
  };
  if (!access) return { get, set, isProperty };

  // A plain object has no private members, so it holds the value under the bare name.
  const hasPrivate = (object: object) => {
    if (access.has(object)) return true;
    if (!owner || !(object instanceof owner) || member in object) return false;
    throw new TypeError(`the private member #${member} cannot be reached through a Proxy`);
  };
  return {
    get: (object) => (hasPrivate(object) ? access.get?.(object) : get(object)),
    set: (object, value) => (hasPrivate(object) ? access.set?.(object, value) : set(object, value)),
    isProperty: false,
  };
}

/** Whether an object or one of its classes has the member. What `Object.prototype` has is no data. */
function hasMember(object: object, member: string): boolean {
  if (Object.hasOwn(object, member)) return true;
  const parent = Object.getPrototypeOf(object) as object | null;
  return parent !== null && Object.getPrototypeOf(parent) !== null && hasMember(parent, member);
}
