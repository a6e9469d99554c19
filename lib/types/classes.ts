import type { Codec } from "../codec/codec.js";
import { defineType, type Scope, type TypeDefinition } from "../codec/scope.js";
import { describeValue } from "../errors/describe.js";
import { isJsonObject } from "../json/value.js";
import { isMapped, modelOf } from "../model/class-model.js";
import { BOTH_KINDS, foreignMapperOf } from "../model/foreign.js";
import { type Class, nameOf, type Type } from "../model/type.js";
import { bigint } from "./bigint.js";
import { boolean } from "./boolean.js";
import { bytes } from "./bytes.js";
import { plainDate } from "./date-formats.js";
import { foreignCodec } from "./foreign.js";
import { numberCodec } from "./number.js";
import { stringCodec } from "./string.js";
import { isTemporalClass, temporalCodec } from "./temporal.js";
import { url } from "./url.js";

// Not `t.string()` and its like, so that a bundle carries their options only if it uses them.
const BUILT_INS = new Map<unknown, Type>([
  [String, defineType(() => stringCodec)],
  [Number, defineType(() => numberCodec("number"))],
  [Boolean, boolean],
  [BigInt, bigint()],
  [Date, defineType(plainDate)],
  [URL, url],
  [Uint8Array, bytes],
]);

const CONTAINER_FIXES = new Map<unknown, string>([
  [Array, "Write [X], with the type of its items."],
  [Set, "Write t.set(X), with the type of its items."],
  [Map, "Write t.map(K, V), or add @MapKey(K, V) to the field."],
  [Object, "Write a mapped class, t.record(V) or t.json()."],
]);

const CALL_OPTIONS = ["indent", "groups", "omitNull", "format"];

export function isBuiltIn(type: unknown): boolean {
  return BUILT_INS.has(type) || CONTAINER_FIXES.has(type) || isTemporalClass(type);
}

/** What a class means where a type is expected. */
export function classCodec(type: Class<object>, args: readonly Codec[], scope: Scope): Codec {
  const name = nameOf(type);
  const use = (meaning: Type) => (meaning as TypeDefinition).resolve(scope);

  const builtIn = BUILT_INS.get(type);
  if (builtIn) return use(builtIn);
  if (isTemporalClass(type)) return temporalCodec(type, scope.profile);
  const containerFix = CONTAINER_FIXES.get(type);
  if (containerFix) return scope.mistake(`${name} does not say what it holds.`, containerFix);
  const foreign = foreignMapperOf(type);
  if (!isMapped(type)) {
    if (foreign) return foreignCodec(type, foreign, scope);
    return scope.mistake(
      `${name} has no decorated members.`,
      // A function of `t` looks like a class but for its name.
      /^[a-z][a-zA-Z]{2,}$/.test(name)
        ? "If it is a function of t, call it, as in t.int()."
        : "Put @Prop on its fields, or convert it with t.custom(String, { decode, encode }).",
    );
  }

  const model = modelOf(type);
  if (foreign) {
    const mistakes = [...model.mistakes, { where: name, ...BOTH_KINDS }];
    return scope.object({ model: { ...model, mistakes }, args });
  }
  if (model.mistakes.length > 0) return scope.object({ model, args });
  if (model.enumValues) return use(model.scalarType as Type);
  if (model.variants) return baseClassUnion(scope.resolve(model.variants), type);
  if (model.mapKey && model.fields.length === 0) return { ...use(model.scalarType as Type), name };
  return scope.object({ model, args });
}

function baseClassUnion(union: Codec, base: Class): Codec {
  const label = { name: nameOf(base), owner: base };
  return {
    ...union,
    name: label.name,
    describe: (describer) => describer.refer(union, label, () => describer.of(union)),
  };
}

export function refuseType(type: unknown, scope: Scope): Codec {
  if (type === undefined) {
    return scope.mistake(
      "The type is undefined, as a class is while modules import each other in a circle.",
      "Write () => TheClass.",
    );
  }
  if (Array.isArray(type)) {
    return scope.mistake(
      `[X] takes one type, not ${type.length}.`,
      "For fixed positions write t.tuple(A, B); for mixed items, [t.union(A, B)].",
    );
  }
  if (isJsonObject(type) && CALL_OPTIONS.some((name) => name in type)) {
    return scope.mistake(
      "Expected a type, got options.",
      "Options follow the type, which may be undefined: stringify(value, undefined, options).",
    );
  }
  return scope.mistake(
    `Expected a type, got ${describeValue(type)}.`,
    "Give a class, [X] or a t.*() call. An enum needs t.enum(E), a schema t.standard(schema).",
  );
}
