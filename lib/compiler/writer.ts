import type { Field, ObjectShape } from "../codec/codec.js";
import { quote } from "../json/quote.js";
import { isInheritedKey } from "../json/value.js";
import { isAtTopLevel } from "../types/object/key-tree.js";
import { writeKeptKeys } from "../types/object/unknown-keys.js";
import { writeField } from "../types/object/write.js";
import type { Emitter, ObjectSite } from "./emitter.js";
import { isNoObject, mayOmitNull, memberOf, refusesUndefined } from "./pieces.js";

export function emitWriter(site: ObjectSite, code: Emitter): void {
  const { shape, name, level } = site;
  code.refuseIf(isNoObject(name, shape.source.model.type, code));

  // One literal is much faster than assignments, but only holds the keys before the first gap.
  const firstGap = shape.fields.findIndex((field) => !isAlwaysWritten(shape, field));
  const leading = firstGap < 0 ? shape.fields : shape.fields.slice(0, firstGap);
  const entries = [
    ...shape.constants.map(({ key, value }) => `${literalKey(key)}: ${quote(value)}`),
    ...leading.map((field) => `${quote(field.key)}: ${emitRequired(site, field, code)}`),
  ];
  const json = code.local("json");
  code.add(`const ${json} = { ${entries.join(", ")} };`);
  for (const field of shape.fields.slice(leading.length)) emitAssignment(site, field, json, code);

  if (shape.unknownKeys === "keep") {
    const args = `${code.constant(shape, "shape")}, ${name}, ${json}, walk, depth - ${level}`;
    code.refuseIf(`${code.constant(writeKeptKeys, "writeKeptKeys")}(${args}) === ${code.invalid}`);
  }
  // A field may have written the tag, and the union would refuse any but this variant's.
  for (const { key, value } of shape.source.tags ?? []) {
    code.refuseIf(`${json}[${quote(key)}] !== ${quote(value)}`);
  }
  code.add(`${name} = ${json};`);
}

/** Whether the field is one ordinary key of its object. */
function isSimple(field: Field): boolean {
  return isAtTopLevel(field) && !isInheritedKey(field.key);
}

function isAlwaysWritten(shape: ObjectShape, field: Field): boolean {
  return isSimple(field) && field.isRequired && !mayOmitNull(shape, field);
}

/** In a literal, `"__proto__": …` sets the prototype unless the key is computed. */
function literalKey(key: string): string {
  return isInheritedKey(key) ? `[${quote(key)}]` : quote(key);
}

/** Returns the name of the variable that holds the field's JSON. */
function emitRequired({ name, level }: ObjectSite, field: Field, code: Emitter): string {
  const value = code.local("value");
  code.add(`let ${value} = ${memberOf(name, field, code)};`);
  if (!refusesUndefined(field.codec)) code.refuseIf(`${value} === undefined`);
  code.map(field.codec, value, level);
  return value;
}

function emitAssignment(site: ObjectSite, field: Field, json: string, code: Emitter): void {
  const { shape, name, level } = site;
  if (!isSimple(field)) {
    const args = `${code.constant(shape, "shape")}, ${code.constant(field, "field")}, ${name}, ${json}`;
    return code.refuseIf(
      `!${code.constant(writeField, "writeField")}(${args}, walk, depth - ${level})`,
    );
  }
  const assign = (value: string) => {
    const assignment = `${json}[${quote(field.key)}] = ${value};`;
    code.add(mayOmitNull(shape, field) ? `if (${value} !== null) ${assignment}` : assignment);
  };
  if (field.isRequired) return assign(emitRequired(site, field, code));

  const value = code.local("value");
  code.add(`let ${value} = ${memberOf(name, field, code)};`, `if (${value} !== undefined) {`);
  code.map(field.codec, value, level);
  assign(value);
  code.add("}");
}
