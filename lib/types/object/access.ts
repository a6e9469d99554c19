import type { Access } from "../../codec/codec.js";
import { isInheritedKey } from "../../json/value.js";
import type { FieldModel } from "../../model/field-model.js";

export function accessTo(field: FieldModel): Access {
  const { member, access } = field;
  const get = (object: object) => (object as Record<string, unknown>)[member];
  const set = (object: object, value: unknown) => {
    (object as Record<string, unknown>)[member] = value;
  };
  if (!access && !isInheritedKey(member)) return { get, set, isProperty: true };
  if (!access) {
    // The `valueOf` or `toString` that every object inherits is no value of a field.
    const getOwn = (object: object) =>
      typeof get(object) === "function" ? undefined : get(object);
    return { get: getOwn, set, isProperty: false };
  }
  return {
    // A plain object has no private members, so it holds the value under the bare name.
    get: (object) => (access.has(object) ? access.get?.(object) : get(object)),
    set: (object, value) => (access.has(object) ? access.set?.(object, value) : set(object, value)),
    isProperty: false,
  };
}
