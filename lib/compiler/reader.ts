import type { Field, ObjectShape } from "../codec/codec.js";
import { quote } from "../json/quote.js";
import { isInheritedKey } from "../json/value.js";
import { ABSENT, build } from "../types/object/build.js";
import { isAtTopLevel } from "../types/object/key-tree.js";
import { readField } from "../types/object/read.js";
import { keep, readUnknownKeys } from "../types/object/unknown-keys.js";
import type { Emitter, ObjectSite } from "./emitter.js";
import { isNoObject, refusesUndefined } from "./pieces.js";
import type { Source } from "./source.js";

export function emitReader(site: ObjectSite, code: Emitter): void {
  const { shape, name, level } = site;
  code.refuseIf(isNoObject(name, Object, code));
  const values = shape.fields.map((field) => emitField(site, field, code));

  const unknown = shape.unknownKeys === "ignore" ? undefined : code.local("unknown");
  if (unknown) {
    const args = `${code.constant(shape, "shape")}, ${name}, walk, depth - ${level}`;
    code.add(`const ${unknown} = ${code.constant(readUnknownKeys, "readUnknownKeys")}(${args});`);
    code.refuseIf(`${unknown} === ${code.invalid}`);
  }
  code.add(`${name} = ${emitInstance(shape, values, code)};`);
  if (!isJustAssigned(shape)) code.refuseIf(`${name} === ${code.invalid}`);
  if (unknown) code.add(`${code.constant(keep, "keep")}(${name}, ${unknown});`);
}

/** Returns an expression for the instance with these values, or for `INVALID`. */
export function emitInstance(shape: ObjectShape, values: readonly string[], code: Source): string {
  if (!isJustAssigned(shape)) {
    const args = `${code.constant(shape, "shape")}, [${values.join(", ")}], walk`;
    return `${code.constant(build, "build")}(${args})`;
  }
  const instance = code.local("instance");
  code.add(`const ${instance} = new ${code.constant(shape.construct, "Class")}();`);
  for (const [index, field] of shape.fields.entries()) {
    const value = values[index] as string;
    const assignment = field.isProperty
      ? `${instance}[${quote(field.member)}] = ${value};`
      : `${code.constant(field.set, "set")}(${instance}, ${value});`;
    if (field.isRequired) code.add(assignment);
    else code.add(`if (${value} !== ${code.constant(ABSENT, "ABSENT")}) ${assignment}`);
  }
  return instance;
}

function isJustAssigned({ construct, checks }: ObjectShape): boolean {
  return construct !== undefined && checks.length === 0;
}

/** Returns the name of the variable that holds the field's value. */
function emitField({ shape, name, level }: ObjectSite, field: Field, code: Emitter): string {
  const value = code.local("value");
  if (!isAtTopLevel(field) || isInheritedKey(field.key) || field.aliases.some(isInheritedKey)) {
    const where = `${code.constant(field, "field")}, ${code.constant(shape.keys, "keys")}, ${name}`;
    const read = code.constant(readField, "readField");
    code.add(`const ${value} = ${read}(${where}, walk, depth - ${level});`);
    code.refuseIf(`${value} === ${code.invalid}`);
    return value;
  }

  code.add(`let ${value} = ${name}[${quote(field.key)}];`);
  for (const alias of field.aliases) {
    code.add(`if (${value} === undefined) ${value} = ${name}[${quote(alias)}];`);
  }
  if (field.isRequired) {
    if (!refusesUndefined(field.codec)) code.refuseIf(`${value} === undefined`);
    code.map(field.codec, value, level);
  } else {
    code.add(
      `if (${value} === undefined) ${value} = ${code.constant(ABSENT, "ABSENT")};`,
      "else {",
    );
    code.map(field.codec, value, level);
    code.add("}");
  }
  return value;
}
