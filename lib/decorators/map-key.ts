import { isJsonObject } from "../json/value.js";
import type { KeyConversion } from "../model/options.js";
import { SCALAR_RULES } from "../model/scalar-rules.js";
import { type Infer, isType, type TypeLike } from "../model/type.js";
import { enumOf, type EnumSource, type EnumValue } from "../types/enum.js";
import { keyClass } from "../types/key-class.js";
import { map } from "../types/map.js";
import type { ClassDecoratorOf, FieldDecorator } from "./decorator-types.js";
import { assertCalled, type Decorator, recordClass, recordMember } from "./record.js";

/** On a class: it can be the key of a map, and is converted by these two functions. */
export function MapKey<T>(conversion: KeyConversion<T>): ClassDecoratorOf<T>;
/** On a `Map` field: the types of its keys and values. */
export function MapKey<const K extends TypeLike, const V extends TypeLike>(
  key: K,
  value: V,
): FieldDecorator<Map<Infer<K>, Infer<V>>>;
/** On a `Map` field whose keys are the values of an enum. */
export function MapKey<const K extends EnumSource, const V extends TypeLike>(
  key: K,
  value: V,
): FieldDecorator<Map<EnumValue<K>, Infer<V>>>;
export function MapKey(...args: unknown[]): Decorator {
  assertCalled("@MapKey", args);
  const [key, value] = args as [TypeLike, TypeLike];
  if (args.length < 2) {
    const mapKey = (args[0] ?? {}) as KeyConversion<unknown>;
    return recordClass("@MapKey with one argument", {
      mapKey,
      scalarTypeOf: (type) => keyClass(type, mapKey),
      scalarRules: SCALAR_RULES,
    });
  }
  const isEnum = Array.isArray(key) || (isJsonObject(key) && !isType(key));
  return recordMember({
    decorator: "@MapKey",
    type: map(isEnum ? enumOf(key as EnumSource) : key, value),
  });
}
