import { quote } from "../json/quote.js";
import { isInheritedKey } from "../json/value.js";
import { isAtTopLevel } from "../walker/object/key-tree.js";
import type { Field, ObjectShape } from "../walker/object/layout.js";
import { writeKeptKeys } from "../walker/object/unknown-keys.js";
import { writeField } from "../walker/object/write.js";
import { type Emitter, isNoObject, refusesUndefined } from "./emitter.js";
import type { Source } from "./source.js";

export function emitWriter(shape: ObjectShape, code: Emitter): void {
  code.refuseIf(isNoObject(shape.source.model.type, code));
  // One literal is much faster than assignments, but only holds the keys before the first gap.
  const firstGap = shape.fields.findIndex((field) => !isAlwaysWritten(shape, field));
  const leading = firstGap < 0 ? shape.fields : shape.fields.slice(0, firstGap);
  const entries = [
    ...shape.constants.map(({ key, value }) => `${literalKey(key)}: ${quote(value)}`),
    ...leading.map((field) => `${quote(field.key)}: ${emitRequired(field, code)}`),
  ];
  code.add(`const json = { ${entries.join(", ")} };`);
  for (const field of shape.fields.slice(leading.length)) emitAssignment(shape, field, code);

  if (shape.unknownKeys !== "keep") return code.add("return json;");
  const args = `${code.constant(shape, "shape")}, input, json, walk, depth - 1`;
  code.add(`return ${code.constant(writeKeptKeys, "writeKeptKeys")}(${args});`);
}

/** Whether the field is one ordinary key of its object. */
function isSimple(field: Field): boolean {
  return isAtTopLevel(field) && !isInheritedKey(field.key);
}

/** An expression for the field's value in `input`. */
export function memberOf(field: Field, code: Source): string {
  return field.isProperty
    ? `input[${quote(field.member)}]`
    : `${code.constant(field.get, "get")}(input)`;
}

function isAlwaysWritten(shape: ObjectShape, field: Field): boolean {
  return isSimple(field) && field.isRequired && !mayOmitNull(shape, field);
}

export function mayOmitNull({ omitNull }: ObjectShape, { codec: { shape } }: Field): boolean {
  return omitNull && (shape === undefined || shape.kind === "nullable" || shape.kind === "dynamic");
}

/** In a literal, `"__proto__": …` sets the prototype unless the key is computed. */
function literalKey(key: string): string {
  return isInheritedKey(key) ? `[${quote(key)}]` : quote(key);
}

function emitRequired(field: Field, code: Emitter): string {
  const name = code.local("value");
  code.add(`let ${name} = ${memberOf(field, code)};`);
  if (!refusesUndefined(field.codec)) code.refuseIf(`${name} === undefined`);
  code.map(field.codec, name, 1);
  return name;
}

function emitAssignment(shape: ObjectShape, field: Field, code: Emitter): void {
  if (!isSimple(field)) {
    const args = `${code.constant(shape, "shape")}, ${code.constant(field, "field")}, input, json`;
    return code.refuseIf(`!${code.constant(writeField, "writeField")}(${args}, walk, depth - 1)`);
  }
  const assign = (name: string) =>
    `${mayOmitNull(shape, field) ? `if (${name} !== null) ` : ""}json[${quote(field.key)}] = ${name};`;
  if (field.isRequired) return code.add(assign(emitRequired(field, code)));

  const name = code.local("value");
  code.add(`let ${name} = ${memberOf(field, code)};`, `if (${name} !== undefined) {`);
  code.map(field.codec, name, 1);
  code.add(assign(name), "}");
}
