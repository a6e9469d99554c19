// A merge patch as a type: what can be checked, and described, before its target is known.
import type { Codec, ObjectSource } from "../../codec/codec.js";
import { defineType, MISTAKEN, type Scope } from "../../codec/scope.js";
import { INVALID } from "../../codec/walk.js";
import { isJsonObject } from "../../json/value.js";
import type { Class, Type, TypeLike } from "../../model/type.js";
import { json } from "../../types/json.js";
import { nullable } from "../../types/nullable.js";
import { mayBeObject } from "../../types/object/flattening.js";
import { record } from "../../types/record.js";
import { asType } from "../codecs.js";
import { skipRules } from "../internals/class-validator.js";
import { defaultsOf, deriveClass } from "./derive.js";

const patchClasses = new WeakMap<Class, Map<string | undefined, Class<object>>>();
const deferredCodecs = new WeakSet<Codec>();

export function mergePatchOf(type: TypeLike): Type {
  return defineType((scope) => {
    const whole = scope.resolve(type);
    if (whole === MISTAKEN || mayBeObject(whole)) return patchCodec(whole, scope);
    return scope.mistake(
      `A merge patch changes an object, and ${whole.name} is none.`,
      "Give a mapped class, or take the whole value with @JsonBody.",
    );
  });
}

/** Whether it stands for a type whose patch is checked only when it is applied. */
export function isDeferred(codec: Codec): boolean {
  return deferredCodecs.has(codec);
}

function patchCodec(whole: Codec, scope: Scope): Codec {
  const { shape } = whole;
  if (whole === MISTAKEN) return whole;
  if (shape?.kind === "nullable") return orNull(patchCodec(shape.inner, scope), scope);
  if (shape?.kind === "record") {
    return scope.resolve(record(asType(orNull(patchCodec(shape.value, scope), scope))));
  }
  if (shape?.kind === "object" && shape.source.model.type && !shape.source.model.mistakes.length) {
    return scope.instantiate(
      patchClassOf(shape.source.model.type, shape.source),
      shape.source.args,
    );
  }
  // Anything but an object replaces the old value, and so is checked as a whole.
  return mayBeObject(whole) ? deferred(whole, scope) : whole;
}

/** One class for each, so that a class which holds itself comes to an end. */
function patchClassOf(type: Class<object>, { model, view }: ObjectSource): Class<object> {
  const byView = patchClasses.get(type) ?? new Map<string | undefined, Class<object>>();
  const known = byView.get(view?.name);
  if (known) return known;

  const defaults = defaultsOf(type, () => true);
  const derived = deriveClass({
    name: `${view?.name ?? model.name}Patch`,
    sources: [type],
    keeps: (member) => view?.members.has(member) ?? true,
    isPartial: true,
    omitsChecks: true,
    retype: ({ type, member, options }) =>
      defineType((scope) => {
        const whole = scope.resolve(type);
        const patch = patchCodec(whole, scope);
        if (options.flatten) return isDeferred(patch) ? scope.resolve(record(json())) : patch;
        const hasDefault = Object.hasOwn(defaults, member) || mayBeMissing(whole);
        return (options.optional ?? hasDefault) ? orNull(patch, scope) : patch;
      }),
  });
  skipRules(derived, (value) => value === undefined || value === null);
  patchClasses.set(type, byView.set(view?.name, derived));
  return derived;
}

/** Which keys an object may have here depends on the value that it is merged into. */
function deferred(whole: Codec, scope: Scope): Codec {
  const anyObject = scope.resolve(record(json()));
  const codec: Codec = {
    name: whole.name,
    read: (input, walk, depth) =>
      (isJsonObject(input) ? anyObject : whole).read(input, walk, depth),
    write: whole.write,
    describe(describer) {
      const schema = describer.of(whole);
      const isNoObject = schema.type !== undefined && ![schema.type].flat().includes("object");
      return isNoObject ? schema : { anyOf: [schema, describer.of(anyObject)] };
    },
    parts: () => [whole],
  };
  deferredCodecs.add(codec);
  return codec;
}

function mayBeMissing({ readMissing }: Codec): boolean {
  return readMissing !== undefined && readMissing() !== INVALID;
}

function orNull(codec: Codec, scope: Scope): Codec {
  return codec.shape?.kind === "nullable" ? codec : scope.resolve(nullable(asType(codec)));
}
