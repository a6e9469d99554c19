// The end of reading an object, from values and from text alike.
import type { Field, ObjectShape } from "../codec/codec.js";
import { quote } from "../json/quote.js";
import { isInheritedKey } from "../json/value.js";
import { ABSENT, build, runChecks } from "../types/object/build.js";
import type { MappingSource } from "./mapping-source.js";

export function absent(code: MappingSource): string {
  return code.constant(ABSENT, "ABSENT");
}

/** Code for what an object keeps even if it has no unknown key. */
export function keptAlways(shape: ObjectShape, code: MappingSource): string | undefined {
  return shape.keptAlways && code.constant(shape.keptAlways, "kept");
}

/** Builds the instance from one variable for each field, and returns the name of its own. */
export function emitInstance(
  shape: ObjectShape,
  values: readonly string[],
  code: MappingSource,
): string {
  const { construct, fields, checks } = shape;
  for (const [index, { makeDefault }] of fields.entries()) {
    const value = values[index] as string;
    if (makeDefault)
      code.add(`if (${value} === ${absent(code)}) ${value} = ${code.call(makeDefault)};`);
  }
  const instance = code.variable("instance");
  const ownShape = () => code.constant(shape, "shape");
  if (!construct && !isPlainCopy(shape)) {
    code.store(instance, code.call(build, ownShape(), `[${values.join(", ")}]`, "walk"));
    return instance;
  }

  code.add(`${instance} = ${construct ? `new ${code.constant(construct, "Class")}()` : "{}"};`);
  for (const [index, field] of fields.entries()) {
    const value = values[index] as string;
    const assignment = field.isProperty
      ? `${instance}[${quote(field.member)}] = ${value};`
      : `${code.call(field.set, instance, value)};`;
    code.add(field.isRequired ? assignment : `if (${value} !== ${absent(code)}) ${assignment}`);
  }
  if (checks.length > 0) code.store(instance, code.call(runChecks, ownShape(), instance, "walk"));
  return instance;
}

/** Reads a flattened record or map from `entries`, and returns the name of its variable. */
export function emitRest(
  field: Field,
  entries: string,
  level: number,
  code: MappingSource,
): string {
  const value = code.variable("value", entries);
  // Its object is the parent's own, and so no further level.
  const read = code.call(field.codec.read, `${value} ?? {}`, "walk", `depth - ${level - 1}`);
  if (!field.isRequired)
    code.add(`if (${value} === undefined) ${value} = ${absent(code)};`, "else");
  code.store(value, read);
  return value;
}

/** A view or an envelope that holds just the values that were read. */
function isPlainCopy({ create, fields }: ObjectShape): boolean {
  const isAssigned = ({ isProperty, hasDefault, member }: Field) =>
    isProperty && !hasDefault && !isInheritedKey(member);
  return !create && fields.every(isAssigned);
}
