import type { Field, ObjectShape } from "../../codec/codec.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { DefinitionError } from "../../errors/definition-error.js";
import { describeKind } from "../../errors/describe.js";
import { type Dictionary, setKey } from "../../json/value.js";

/** The value of a field whose key the JSON leaves out. */
export const ABSENT: unique symbol = Symbol("absent");

/** Makes the instance from one checked value, or `ABSENT`, for each field. */
export function build(shape: ObjectShape, values: readonly unknown[], walk: Walk): unknown {
  const instance = shape.construct
    ? assign(new shape.construct(), shape.fields, values, walk)
    : createFrom(shape, values, walk);
  return instance === INVALID ? INVALID : runChecks(shape, instance, walk);
}

export function pathOf({ parents, key, flattened, spread }: Field): string[] {
  return (flattened ?? spread) ? [] : [...parents, key];
}

export function assign(
  instance: object,
  fields: readonly Field[],
  values: readonly unknown[],
  walk: Walk,
): unknown {
  let result: unknown = instance;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as Field;
    try {
      if (values[index] !== ABSENT) field.set(instance, values[index]);
    } catch (thrown) {
      result = walk.at(pathOf(field), () => walk.caught(thrown));
    }
  }
  return result;
}

/** From a new instance each time, since a default may be mutable. */
export function defaultOf({ source }: ObjectShape, field: Field): unknown {
  if (field.makeDefault) return field.makeDefault();
  return field.get(new (source.model.type as new () => object)());
}

function createFrom(shape: ObjectShape, values: readonly unknown[], walk: Walk): unknown {
  const { fields, create } = shape;
  const plain: Dictionary = {};
  for (const [index, field] of fields.entries()) {
    if (values[index] !== ABSENT) setKey(plain, field.member, values[index]);
    else if (field.hasDefault) setKey(plain, field.member, defaultOf(shape, field));
  }
  if (!create) return plain;

  let created: unknown;
  try {
    created = create(plain);
  } catch (thrown) {
    return walk.caught(thrown);
  }
  if (typeof created === "object" && created !== null && !(created instanceof Promise))
    return created;
  const problem = `create returned ${describeKind(created)}.`;
  throw new DefinitionError([{ where: shape.name, problem, fix: "Make it return the instance." }]);
}

export function runChecks(shape: ObjectShape, instance: unknown, walk: Walk): unknown {
  let result = instance;
  for (const check of shape.checks) {
    let outcome: unknown;
    try {
      outcome = check(instance);
    } catch (thrown) {
      result = walk.caught(thrown);
    }
    if (outcome === undefined) continue;
    for (const problem of [outcome].flat()) result = reportProblem(shape, problem, walk);
  }
  return result;
}

function reportProblem(shape: ObjectShape, problem: unknown, walk: Walk): unknown {
  if (typeof problem === "string") return walk.refuse(problem);
  const { field: member, message } = Object(problem) as { field?: unknown; message?: unknown };
  if (typeof message !== "string") {
    const fix = "Return nothing, a message, { field, message }, or an array of those.";
    throw new DefinitionError([
      { where: shape.name, problem: `check returned ${describeKind(problem)}.`, fix },
    ]);
  }
  const field = shape.declared.find((each) => each.member === member);
  return walk.at(field ? pathOf(field) : [], () => walk.refuse(message));
}
