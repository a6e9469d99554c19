import { defineType } from "../../codec/scope.js";
import { isMapped, type ClassModel, modelOf } from "../../model/class-model.js";
import type { FieldModel } from "../../model/field-model.js";
import { applyNaming } from "../../model/naming.js";
import type { ObjectOptions, PropOptions } from "../../model/options.js";
import { nextPosition, recordFor } from "../../model/registry.js";
import { type Class, isClass, type TypeLike } from "../../model/type.js";
import { accessTo } from "../../types/object/access.js";
import { checkForView } from "../../types/view-checks.js";
import { TransformerStorage } from "../internals/class-transformer.js";
import { copyRules } from "../internals/class-validator.js";
import { copyNestDerivation } from "../internals/mapped-types.js";
import { copyApiProperties } from "../internals/swagger.js";

/** How a class is made of the members of others. */
export interface Derivation {
  readonly name: string;
  readonly sources: readonly Class<object>[];
  readonly keeps?: (member: string) => boolean;
  /** Every field is optional, and none has a default. */
  readonly isPartial?: boolean;
  /** The type of a field, in place of its own. */
  readonly retype?: (field: FieldModel & { readonly type: TypeLike }) => TypeLike;
  readonly omitsChecks?: boolean;
}

/** A new class, which is no subclass: it has the members' decorators, and no methods. */
export function deriveClass(derivation: Derivation): new () => object {
  const { name, sources, keeps = () => true, isPartial = false } = derivation;
  const models = sources.filter(isMapped).map(modelOf);
  const derived = class {
    constructor() {
      if (isPartial) return;
      for (const source of sources) Object.assign(this, defaultsOf(source, keeps));
    }
  };
  Object.defineProperty(derived, "name", { value: name });

  if (models.length > 0) declareFields(derived, models, { ...derivation, keeps });
  const transformer = new TransformerStorage();
  for (const source of sources) {
    copyRules(source, derived, keeps);
    transformer.copy(source, derived, keeps);
    copyNestDerivation(source, derived);
  }
  copyApiProperties(sources, derived, keeps, isPartial ? { required: false } : {});
  return derived;
}

/** From a new instance each time, since a default may be mutable. */
export function defaultsOf(
  source: Class<object>,
  keeps: (member: string) => boolean,
): Record<string, unknown> {
  const sample = attempt(() => new (source as new () => object)());
  if (!sample) return {};
  const fields = isMapped(source) ? modelOf(source).fields : [];
  const ofFields = fields
    .filter(({ kind }) => kind === "field")
    .map((field) => [field.member, attempt(() => accessTo(field).get(sample))] as const);
  const all = [...Object.entries(sample), ...ofFields];
  return Object.fromEntries(all.filter(([member, value]) => value !== undefined && keeps(member)));
}

/** A constructor may need arguments, and a getter other fields. There is no default then. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function declareFields(
  derived: Class<object>,
  models: readonly ClassModel[],
  derivation: Derivation & Required<Pick<Derivation, "keeps">>,
): void {
  const shared = <Option extends "naming" | "unknownKeys" | "nullAsAbsent">(option: Option) =>
    models.every((model) => model[option] === models[0]?.[option])
      ? models[0]?.[option]
      : undefined;
  const record = recordFor(derived);
  record.objectLike = {
    naming: shared("naming"),
    unknownKeys: shared("unknownKeys") ?? models.findLast((it) => it.unknownKeys)?.unknownKeys,
    nullAsAbsent: shared("nullAsAbsent"),
    check: derivation.omitsChecks ? undefined : combinedCheck(models, derivation),
  };

  // Of two classes that have one member, the later one counts.
  const kept = new Map(
    models.flatMap((model) =>
      model.fields
        .filter(({ member }) => derivation.keeps(member))
        .map((field) => [field.member, { field, model }] as const),
    ),
  );
  for (const { field, model } of kept.values()) {
    const { member, type, options, designType } = field;
    const keepsOwnNaming = model.naming !== shared("naming") && !options.path && !options.flatten;
    const ownKey = keepsOwnNaming && model.naming ? applyNaming(member, model.naming) : undefined;
    const ownType = type && (derivation.retype?.({ ...field, type }) ?? type);
    Reflect.defineMetadata("design:type", designType, derived.prototype as object, member);
    record.members.push({
      decorator: "@Prop",
      member,
      isStatic: false,
      position: nextPosition(),
      key: field.key ?? ownKey,
      type: ownType && derivation.isPartial ? withoutDefault(ownType) : ownType,
      options: {
        ...(model.nullAsAbsent !== shared("nullAsAbsent") && { nullAsAbsent: model.nullAsAbsent }),
        ...optionsOf(field, model, models),
        ...(derivation.isPartial && { optional: true }),
      },
    });
  }
}

/** A Standard Schema may bring a default of its own. */
function withoutDefault(type: TypeLike): TypeLike {
  if (isClass(type)) return type;
  return defineType((scope) => {
    const codec = scope.resolve(type);
    return codec.readMissing ? { ...codec, readMissing: undefined } : codec;
  });
}

/** An accessor becomes a plain field that goes the same way. What any source hides stays hidden. */
function optionsOf(field: FieldModel, model: ClassModel, all: readonly ClassModel[]): PropOptions {
  const namesakes = all.flatMap(({ fields }) => fields.filter((it) => it.member === field.member));
  const isSecret = namesakes.some(({ options, kind }) => options.writeOnly || kind === "setter");
  const groups = namesakes.findLast(({ options }) => options.groups)?.options.groups;
  return {
    ...field.options,
    ...(field.kind === "getter" && !model.create && { readOnly: true, optional: true }),
    ...(isSecret && { writeOnly: true, readOnly: false }),
    ...(groups && { groups }),
  };
}

/** As in a view, a check runs where the instance has all that it reads. */
function combinedCheck(
  models: readonly ClassModel[],
  { keeps, isPartial }: Derivation,
): ObjectOptions<unknown>["check"] {
  const checks = models.flatMap((model) => {
    const alwaysRead = model.fields.filter(
      ({ member, kind, options }) =>
        !isPartial && keeps?.(member) && kind !== "getter" && !options.readOnly && !options.groups,
    );
    const known = new Set(alwaysRead.map(({ member }) => member));
    return model.checks.map((check) => checkForView(check, model, known));
  });
  if (checks.length === 0) return undefined;
  return (value) => checks.flatMap((check) => check(value) ?? []) as string[];
}
