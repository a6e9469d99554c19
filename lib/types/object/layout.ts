import type { Codec, Field, ObjectShape } from "../../codec/codec.js";
import { MISTAKEN, type Scope } from "../../codec/scope.js";
import type { Direction } from "../../codec/walk.js";
import { describeThrown, describeValue, plural } from "../../errors/describe.js";
import type { ClassModel } from "../../model/class-model.js";
import type { FieldModel } from "../../model/field-model.js";
import { applyNaming } from "../../model/naming.js";
import { accessTo } from "./access.js";

export type ScopeOf = (member?: string) => Scope;

export function layOutFields(shape: ObjectShape, scopeOf: ScopeOf): void {
  const { model, view } = shape.source;
  const { direction, groups } = scopeOf().profile;
  const needsDefaults = direction === "read" && !view?.isPartial;
  const sample = needsDefaults ? constructSample(shape, scopeOf()) : undefined;

  const isInView = ({ member }: FieldModel) => view?.members.has(member) ?? true;
  const isMapped = (field: FieldModel) =>
    isInView(field) &&
    goesIn(direction, field, model) &&
    (!Array.isArray(field.options.groups) ||
      groups.some((each) => field.options.groups?.includes(each)));

  shape.declared = model.fields.map((field) =>
    bindField(field, shape, { sample, isMapped: isMapped(field), scope: scopeOf(field.member) }),
  );
  shape.fields = shape.declared.filter((field) => isMapped(field.model));
}

export function isInstance({ source: { model } }: ObjectShape, value: unknown): boolean {
  return model.type !== undefined && value instanceof model.type;
}

export function goesIn(direction: Direction, field: FieldModel, model: ClassModel): boolean {
  const { kind, options } = field;
  if (direction === "write") return !options.writeOnly && kind !== "setter";
  return !options.readOnly && (kind !== "getter" || model.create !== undefined);
}

/** Initializers leave no trace but their effect, so one instance is made to see which exist. */
function constructSample(
  { source: { model, view } }: ObjectShape,
  scope: Scope,
): object | undefined {
  if (!model.type) return undefined;
  let problem = `The constructor takes ${plural(model.type.length, "argument")}.`;
  try {
    if (model.type.length === 0) return new (model.type as new () => object)();
  } catch (thrown) {
    problem = `The constructor threw when called with no arguments: ${describeThrown(thrown)}`;
  }
  if (view ?? model.create) return undefined;
  scope.mistake(
    problem,
    `Add @ObjectLike({ create: (fields) => new ${model.name}(…) }), or give each parameter a default.`,
  );
  return undefined;
}

function bindField(
  field: FieldModel,
  shape: ObjectShape,
  { sample, isMapped, scope }: { sample: object | undefined; isMapped: boolean; scope: Scope },
): Field {
  const { model, view } = shape.source;
  const { member, options, type } = field;
  // With mistakes in the class, the options may be anything; its types are still worth a look.
  const {
    path,
    aliases = [],
    flatten,
    optional,
  } = model.mistakes.length > 0 ? ({} as typeof options) : options;
  const codec = type !== undefined && (isMapped || flatten) ? scope.resolve(type) : MISTAKEN;
  const hasDefault = sample !== undefined && hasValue(sample, field);
  return {
    model: field,
    member,
    parents: path?.slice(0, -1) ?? [],
    key: path?.at(-1) ?? field.key ?? nameKey(member, model, scope),
    aliases,
    codec,
    flattened: flatten ? flattenedShape(codec, scope) : undefined,
    isRequired: !view?.isPartial && !(optional ?? hasDefault),
    hasDefault,
    isSecret: options.writeOnly === true || field.kind === "setter",
    ...accessTo(field),
  };
}

function nameKey(member: string, model: ClassModel, scope: Scope): string {
  if (model.mistakes.length > 0) return member;
  const key: unknown = applyNaming(member, model.naming ?? scope.profile.naming);
  if (typeof key === "string") return key;
  scope.mistake(`The naming function gave ${describeValue(key)}.`, "Make it return a string.");
  return member;
}

function flattenedShape(codec: Codec, scope: Scope): ObjectShape | undefined {
  if (codec.shape?.kind === "object") return codec.shape;
  if (codec === MISTAKEN) return undefined;
  scope.mistake(
    `Only a mapped class can be flattened, not ${codec.name}.`,
    "Give the field a class as its type, or remove flatten.",
  );
  return undefined;
}

function hasValue(sample: object, field: FieldModel): boolean {
  try {
    return accessTo(field).get(sample) !== undefined;
  } catch {
    // A getter may need fields that are not set yet.
    return false;
  }
}
