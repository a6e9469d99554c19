import type { Mistake } from "../errors/definition-error.js";
import { withoutPrototype } from "../json/value.js";
import { collectFields, type FieldModel } from "./field-model.js";
import type { KeyConversion, Naming, UnknownKeys } from "./options.js";
import { type ClassRecord, lineageOf, ownRecordOf, seal } from "./registry.js";
import {
  findClassProblems,
  findFieldlessProblems,
  findFieldProblems,
  findRecordProblems,
} from "./rules.js";
import { type Class, isClass, nameOf, type Type } from "./type.js";

/** Everything that the decorators of a class and of its ancestors say, merged and checked. */
export interface ClassModel {
  readonly name: string;
  /** Undefined in the models that describe a plain object. */
  readonly type?: Class<object>;
  readonly fields: readonly FieldModel[];
  readonly naming?: Naming;
  readonly unknownKeys?: UnknownKeys;
  readonly nullAsAbsent?: boolean;
  readonly create?: (fields: object) => unknown;
  readonly checks: readonly ((value: unknown) => unknown)[];
  readonly variants?: () => unknown;
  /** For `@EnumLike()`: each wire name with its instance. */
  readonly enumValues?: readonly (readonly [string, unknown])[];
  readonly mapKey?: KeyConversion<unknown>;
  /** For `@EnumLike()` and `@MapKey`: the class as one string. */
  readonly scalarType?: Type;
  readonly mistakes: readonly Mistake[];
}

const models = new WeakMap<Class, ClassModel>();

export function isMapped(type: Class): boolean {
  return lineageOf(type).some(ownRecordOf);
}

/** The class of an instance, if it is a mapped one. */
export function mappedClassOf(value: object): Class<object> | undefined {
  const type = (Object.getPrototypeOf(value) as object | null)?.constructor;
  if (type === Object || !isClass(type)) return undefined;
  return models.has(type) || isMapped(type) ? type : undefined;
}

export function modelOf(type: Class<object>): ClassModel {
  const known = models.get(type);
  if (known) return known;
  const model = buildModel(type);
  // A class that is not fit for use yet may still be decorated by function calls.
  if (model.mistakes.length === 0 && isMapped(type)) {
    models.set(type, model);
    seal(type);
  }
  return model;
}

function buildModel(type: Class<object>): ClassModel {
  const name = nameOf(type);
  const lineage = lineageOf(type).flatMap((owner) => {
    const record = ownRecordOf(owner);
    return record ? [{ owner, record }] : [];
  });
  const inherited = lineage.map(({ record }) => withoutPrototype(record.objectLike ?? {}));
  const own = ownRecordOf(type);
  const fields = collectFields(type, lineage);

  const mistakes = [
    ...lineage.flatMap(({ owner, record }) => [
      ...findClassProblems(record).map((problem) => ({ where: nameOf(owner), ...problem })),
      ...findRecordProblems(nameOf(owner), record),
    ]),
    ...(fields.length > 0 ? [] : findFieldlessProblems(type)).map((problem) => ({
      where: name,
      ...problem,
    })),
    ...fields.flatMap((field) =>
      findFieldProblems(field).map((problem) => ({ where: `${name}.${field.member}`, ...problem })),
    ),
  ];

  return Object.freeze({
    name,
    type,
    fields,
    naming: inherited.findLast((options) => options.naming)?.naming,
    unknownKeys: inherited.findLast((options) => options.unknownKeys)?.unknownKeys,
    nullAsAbsent: inherited.findLast((options) => options.nullAsAbsent !== undefined)?.nullAsAbsent,
    checks: inherited.flatMap((options) => options.check ?? []),
    // These describe one class: inherited, they would build or stand for the parent.
    create: own?.objectLike?.create,
    variants: own?.objectLike?.variants,
    enumValues: own?.enumLike && enumValuesOf(type, own),
    mapKey: own?.mapKey,
    scalarType: own?.scalarTypeOf?.(type),
    mistakes,
  });
}

function enumValuesOf(type: Class, record: ClassRecord): [string, unknown][] {
  return record.members
    .filter(({ isStatic }) => isStatic)
    .map(({ key, member = "", access }) => [
      key ?? String(member),
      access?.get ? access.get(type) : Reflect.get(type, member),
    ]);
}
