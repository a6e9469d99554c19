import type { Codec, Field, ObjectShape } from "../codec/codec.js";
import { quote } from "../json/quote.js";
import { isJsonObject } from "../json/value.js";
import type { Class } from "../model/type.js";
import type { Source } from "./source.js";

/** A structural type does; any other may pass undefined on to a user's conversion. */
export function refusesUndefined({ shape }: Codec): boolean {
  return shape?.kind === "nullable" ? refusesUndefined(shape.inner) : shape !== undefined;
}

export function mayOmitNull({ omitNull }: ObjectShape, { codec: { shape } }: Field): boolean {
  return (
    omitNull &&
    (shape === undefined ||
      shape.kind === "enum" ||
      shape.kind === "nullable" ||
      shape.kind === "dynamic")
  );
}

/** Code that holds if the variable `name` cannot stand for an object. `usual` is its likely class. */
export function isNoObject(name: string, usual: Class | undefined, code: Source): string {
  const isUnusual = `${name}?.constructor !== ${code.constant(usual ?? Object, "Class")}`;
  return `${isUnusual} && !${code.constant(isJsonObject, "isJsonObject")}(${name})`;
}

/** Code for the field's value in the variable `owner`. */
export function memberOf(owner: string, field: Field, code: Source): string {
  if (field.isProperty) return `${owner}[${quote(field.member)}]`;
  return `${code.constant(field.get, "get")}(${owner})`;
}
