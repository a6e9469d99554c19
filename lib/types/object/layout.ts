import type { Codec, Field, ObjectShape } from "../../codec/codec.js";
import { MISTAKEN, type Profile, type Scope, type ScopeOf } from "../../codec/scope.js";
import { type Direction, INVALID } from "../../codec/walk.js";
import { describeThrown, describeValue, plural } from "../../errors/describe.js";
import type { ClassModel } from "../../model/class-model.js";
import type { FieldModel } from "../../model/field-model.js";
import { applyNaming } from "../../model/naming.js";
import type { Side } from "../../model/options.js";
import { absenceOf } from "./absent.js";
import { accessTo } from "./access.js";
import { spreadOf } from "./input-rules.js";

export function layOutFields(shape: ObjectShape, scopeOf: ScopeOf): void {
  const { model, view } = shape.source;
  const { profile } = scopeOf();
  const sample = fillsDefaults(shape, scopeOf()) ? constructSample(shape, scopeOf()) : undefined;

  const isInView = ({ member }: FieldModel) => view?.members.has(member) ?? true;
  const isMapped = (field: FieldModel) => isInView(field) && isMappedUnder(profile, field, model);

  shape.declared = model.fields.map((field) =>
    bindField(field, shape, { sample, isMapped: isMapped(field), scope: scopeOf(field.member) }),
  );
  shape.fields = shape.declared.filter((field) => isMapped(field.model));
}

export function isInstance({ source: { model } }: ObjectShape, value: unknown): boolean {
  return model.type !== undefined && value instanceof model.type;
}

export function isMappedUnder(profile: Profile, field: FieldModel, model: ClassModel): boolean {
  const { groups } = field.options;
  const isInGroups = !Array.isArray(groups) || profile.groups.some((it) => groups.includes(it));
  return isInGroups && goesIn(profile.direction, field, model, profile.side);
}

export function isSecret({ options, kind }: FieldModel): boolean {
  return options.writeOnly === true || kind === "setter";
}

export function goesIn(
  direction: Direction,
  field: FieldModel,
  model: ClassModel,
  side: Side,
): boolean {
  const { kind, options } = field;
  const isResponse = (direction === "write") === (side === "server");
  if (isResponse ? options.writeOnly : options.readOnly) return false;
  return direction === "write"
    ? kind !== "setter"
    : kind !== "getter" || model.create !== undefined;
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
  } = model.mistakes.length > 0 ? ({} as typeof options) : options;
  const codec = type !== undefined && (isMapped || flatten) ? scope.resolve(type) : MISTAKEN;
  const presence = presenceOf(field, codec, sample, fillsDefaults(shape, scope));
  return {
    model: field,
    member,
    parents: path?.slice(0, -1) ?? [],
    key: path?.at(-1) ?? field.key ?? nameKey(member, model, scope),
    aliases,
    codec,
    flattened: flatten && codec.shape?.kind === "object" ? codec.shape : undefined,
    spread: flatten ? spreadOf(codec, scope) : undefined,
    isRequired: !view?.isPartial && !(presence.optional ?? presence.hasDefault),
    ...presence,
    isSecret: isSecret(field),
    ...absenceOf(field, model, { codec, ...presence }, scope.profile),
    ...accessTo(field),
  };
}

function fillsDefaults({ source }: ObjectShape, { profile }: Scope): boolean {
  return profile.direction === "read" && !source.view?.isPartial;
}

/** What the field itself says goes before what its type says. */
function presenceOf(
  field: FieldModel,
  { readMissing }: Codec,
  sample: object | undefined,
  needsDefault: boolean,
): Pick<Field, "optional" | "hasDefault" | "makeDefault"> {
  const { optional } = field.options;
  const hasInitializer = sample !== undefined && hasValue(sample, field);
  const missing = readMissing && optional !== false ? readMissing() : INVALID;
  const usesType = needsDefault && !hasInitializer && missing !== INVALID && missing !== undefined;
  return {
    optional: optional ?? (missing === undefined || undefined),
    hasDefault: hasInitializer || usesType,
    makeDefault: usesType ? readMissing : undefined,
  };
}

function nameKey(member: string, model: ClassModel, scope: Scope): string {
  if (model.mistakes.length > 0) return member;
  const key: unknown = applyNaming(member, model.naming ?? scope.profile.naming);
  if (typeof key === "string") return key;
  scope.mistake(`The naming function gave ${describeValue(key)}.`, "Make it return a string.");
  return member;
}

function hasValue(sample: object, field: FieldModel): boolean {
  try {
    return accessTo(field).get(sample) !== undefined;
  } catch {
    // A getter may need fields that are not set yet.
    return false;
  }
}
