import type { Codec } from "../codec/codec.js";
import { defineType, type Scope } from "../codec/scope.js";
import { INVALID, type Step } from "../codec/walk.js";
import { DefinitionError } from "../errors/definition-error.js";
import { JsonNumber } from "../json/number.js";
import { builtInName, isPlainObject } from "../json/value.js";
import { isMapped, modelOf } from "../model/class-model.js";
import { foreignMapperOf } from "../model/foreign.js";
import { lineageOf } from "../model/registry.js";
import { type Class, isClass, nameOf } from "../model/type.js";
import { arrayCodec } from "./array.js";
import { generic } from "./generic.js";
import { plainJson } from "./json.js";
import { keyTypeOf } from "./key.js";
import { mapCodec } from "./map.js";
import { ownCodecOf } from "./own-codec.js";
import { recordCodec } from "./record.js";
import { setCodec } from "./set.js";
import { temporalClassOf } from "./temporal.js";

const SCALAR_CLASSES = new Map<string, Class>([
  ["Date", Date],
  ["URL", URL],
  ["Uint8Array", Uint8Array],
]);

/** The type of a value that is written with none: its own class decides. */
export const dynamic = defineType((scope) => {
  const { resolveLater } = scope;
  const byPrototype = new WeakMap<object, Codec>();

  const codecFor = (value: object): Codec => {
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (prototype === null) return record;
    let found = byPrototype.get(prototype);
    if (!found) byPrototype.set(prototype, (found = choose(value, prototype)));
    return found;
  };

  const choose = (value: object, prototype: object): Codec => {
    const type: unknown = prototype.constructor;
    if (isClass(type) && isMapped(type)) return mappedCodec(type, value, resolveLater);
    if (Array.isArray(value)) return arrayCodec(codec);
    if (value instanceof JsonNumber) return plainJson;
    const own = ownCodecOf(value, codec);
    if (own) return own;
    const builtIn = builtInName(value);
    if (builtIn === "Set") return setCodec(codec);
    if (builtIn === "Map") return mapCodec(dynamicKey(codec, resolveLater), codec);
    if (SCALAR_CLASSES.has(builtIn)) return resolveLater(SCALAR_CLASSES.get(builtIn));
    const temporal = temporalClassOf(value);
    if (temporal) return resolveLater(temporal);
    if (isPlainObject(value)) return record;
    if (isClass(type) && foreignMapperOf(type)) return resolveLater(type);
    throw unmappedClass(isClass(type) ? nameOf(type) : builtIn);
  };

  const write: Step = (value, walk, depth) => {
    if (typeof value === "object" && value !== null)
      return codecFor(value).write(value, walk, depth);
    return (typeof value === "bigint" ? resolveLater(BigInt) : plainJson).write(value, walk, depth);
  };

  const codec: Codec = {
    name: "the value",
    shape: { kind: "dynamic", codecFor },
    read: plainJson.read,
    write,
  };
  const record = recordCodec(codec);
  return codec;
});

/** A variant is written through the base class that stands for it, so that it gets its tag. */
function mappedCodec(type: Class<object>, value: object, resolve: Scope["resolveLater"]): Codec {
  const open = (each: Class) => openCodec(each, resolve);
  const bases = lineageOf(type).filter((each) => modelOf(each).variants);
  const union = bases.map(open).find((base) => base.distanceTo?.(value) === 0);
  if (union) return union;
  // An enum's values may be instances of subclasses.
  const enumClass = lineageOf(type).find((each) => modelOf(each).enumValues);
  return open(enumClass ?? type);
}

/** A class keeps its usual codec, so that it compiles once and a cycle closes on it. */
function openCodec(type: Class, resolve: Scope["resolveLater"]): Codec {
  try {
    return resolve(type);
  } catch {
    // Only linking shows that a class is generic. Any other mistake is thrown again.
    return resolve(generic(type, dynamic));
  }
}

function dynamicKey(anything: Codec, resolve: Scope["resolveLater"]): Codec {
  const write: Step = (key, walk, depth) => {
    const type: unknown = (Object(key) as object).constructor;
    const keyType = keyTypeOf(type);
    const wire = (keyType === type ? anything : resolve(keyType)).write(key, walk, depth);
    if (wire === INVALID || typeof wire !== "object" || wire instanceof JsonNumber) return wire;
    return walk.mismatch(
      { text: "a map key that can be text", params: { expected: "string", inKey: true } },
      key,
      "invalid_type",
      "a class needs @MapKey",
    );
  };
  return { name: "key", read: anything.read, write };
}

function unmappedClass(name: string): DefinitionError {
  const problem = "A value of this class is to be written, and it has no decorated members.";
  const fix =
    name === "Promise"
      ? "Await it first."
      : "Put @Prop on its fields, or pass a type that describes it.";
  return new DefinitionError([{ where: name, problem, fix }]);
}
