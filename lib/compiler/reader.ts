import { quote } from "../json/quote.js";
import { isInheritedKey } from "../json/value.js";
import { ABSENT, build } from "../walker/object/build.js";
import { isAtTopLevel } from "../walker/object/key-tree.js";
import type { Field, ObjectShape } from "../walker/object/layout.js";
import { readField } from "../walker/object/read.js";
import { keep, readUnknownKeys } from "../walker/object/unknown-keys.js";
import { type Emitter, isNoObject, refusesUndefined } from "./emitter.js";
import type { Source } from "./source.js";

export function emitReader(shape: ObjectShape, code: Emitter): void {
  code.refuseIf(isNoObject(Object, code));
  const values = shape.fields.map((field) => emitField(shape, field, code));
  if (shape.unknownKeys === "ignore")
    return code.add(`return ${emitInstance(shape, values, code)};`);

  const read = code.constant(readUnknownKeys, "readUnknownKeys");
  code.add(`const unknown = ${read}(${code.constant(shape, "shape")}, input, walk, depth - 1);`);
  code.refuseIf(`unknown === ${code.invalid}`);
  code.add(`return ${code.constant(keep, "keep")}(${emitInstance(shape, values, code)}, unknown);`);
}

/** Returns the name of the variable that holds the field's value. */
function emitField(shape: ObjectShape, field: Field, code: Emitter): string {
  const name = code.local("value");
  const keys = [field.key, ...field.aliases];
  if (!isAtTopLevel(field) || keys.some(isInheritedKey)) {
    const args = [
      code.constant(field, "field"),
      code.constant(shape.keys, "keys"),
      "input, walk, depth - 1",
    ];
    code.add(`const ${name} = ${code.constant(readField, "readField")}(${args.join(", ")});`);
    code.refuseIf(`${name} === ${code.invalid}`);
    return name;
  }

  code.add(`let ${name} = input[${quote(field.key)}];`);
  for (const alias of field.aliases)
    code.add(`if (${name} === undefined) ${name} = input[${quote(alias)}];`);
  if (field.isRequired) {
    if (!refusesUndefined(field.codec)) code.refuseIf(`${name} === undefined`);
    code.map(field.codec, name, 1);
  } else {
    code.add(`if (${name} === undefined) ${name} = ${code.constant(ABSENT, "ABSENT")};`, "else {");
    code.map(field.codec, name, 1);
    code.add("}");
  }
  return name;
}

/** Returns an expression for the finished instance. */
export function emitInstance(shape: ObjectShape, values: readonly string[], code: Source): string {
  if (!shape.construct || shape.checks.length > 0) {
    const args = `${code.constant(shape, "shape")}, [${values.join(", ")}], walk`;
    return `${code.constant(build, "build")}(${args})`;
  }
  code.add(`const instance = new ${code.constant(shape.construct, "Class")}();`);
  for (const [index, field] of shape.fields.entries()) {
    const value = values[index] as string;
    const assignment = field.isProperty
      ? `instance[${quote(field.member)}] = ${value};`
      : `${code.constant(field.set, "set")}(instance, ${value});`;
    const isGiven = `${value} !== ${code.constant(ABSENT, "ABSENT")}`;
    code.add(field.isRequired ? assignment : `if (${isGiven}) ${assignment}`);
  }
  return "instance";
}
