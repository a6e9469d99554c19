import { isJsonObject } from "../json/value.js";
import type { PropOptions } from "../model/options.js";
import { type Infer, isType, type TypeLike } from "../model/type.js";
import type { FieldDecorator } from "./decorator-types.js";
import { assertCalled, type Decorator, recordMember } from "./record.js";

/** Maps a member to a key, with this type. */
export function Prop<const X extends TypeLike>(
  key: string | undefined,
  type: X,
  options?: PropOptions,
): FieldDecorator<Infer<X>>;
/** Maps a member to the key of its own name, with this type. */
export function Prop<const X extends TypeLike>(
  type: X,
  options?: PropOptions,
): FieldDecorator<Infer<X>>;
/** Maps a member to a key, by default its own name, with the type that the compiler emitted. */
export function Prop(key?: string, options?: PropOptions): FieldDecorator<never>;
/** Maps a member to a key, by default its own name, with the type that the compiler emitted. */
export function Prop(
  key: string | undefined,
  type: undefined,
  options?: PropOptions,
): FieldDecorator<never>;
/** Maps a member to the key of its own name, with the type that the compiler emitted. */
export function Prop(options: PropOptions): FieldDecorator<never>;
export function Prop(...args: unknown[]): Decorator {
  assertCalled("@Prop", args);
  const hasKey = typeof args[0] === "string" || args[0] === undefined;
  const [key, ...rest] = hasKey ? args : [undefined, ...args];
  const [type, options] = rest.length === 1 && isOptions(rest[0]) ? [undefined, rest[0]] : rest;
  return recordMember({
    decorator: "@Prop",
    key: key as string | undefined,
    type: type as TypeLike | undefined,
    options: options as PropOptions | undefined,
  });
}

function isOptions(value: unknown): boolean {
  return isJsonObject(value) && !isType(value) && !("~standard" in value);
}
