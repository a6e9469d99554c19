import { SCALAR_RULES } from "../model/scalar-rules.js";
import {
  enumOf,
  type EnumOptions,
  type EnumSource,
  type EnumValue,
  type OpenEnumValue,
} from "../types/enum.js";
import type { ClassDecoratorOf, FieldDecorator } from "./decorator-types.js";
import { assertCalled, type Decorator, recordClass, recordMember } from "./record.js";

/** On a class: its static `@Prop` members are its only values, and reading returns those instances. */
export function EnumLike(): ClassDecoratorOf<object>;
/** On a field: it holds a value of this enum, or an unknown one as it came. */
export function EnumLike<
  const E extends EnumSource,
  const O extends EnumOptions<E> & { open: boolean },
>(source: E, options: O): FieldDecorator<OpenEnumValue<E, O>>;
/** On a field: it holds a value of this enum, const object or array of literals. */
export function EnumLike<const E extends EnumSource>(
  source: E,
  options?: EnumOptions<E>,
): FieldDecorator<EnumValue<E>>;
export function EnumLike(...args: [] | [EnumSource, EnumOptions<EnumSource>?]): Decorator {
  assertCalled("@EnumLike", args);
  if (args.length === 0)
    return recordClass("@EnumLike() with no enum", {
      enumLike: true,
      scalarTypeOf: enumOf,
      scalarRules: SCALAR_RULES,
    });
  return recordMember({ decorator: "@EnumLike", type: enumOf(...args) });
}
