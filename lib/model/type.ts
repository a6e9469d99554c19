import { describeValue } from "../errors/describe.js";

/** What a `t.*()` call returns: a description of some JSON, and of the `T` that it becomes. */
export interface Type<T = unknown> {
  /** Marks a type, for every copy of the library. */
  readonly "~classlike": 1;
  /** Carries `T` for the compiler. Never set. */
  readonly "~value"?: T;
}

/** A class whose instances are `T`. It may be abstract, or keep its constructor private. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- `new () => T` would refuse private constructors
export type Class<T = unknown> = Function & { readonly prototype: T };

/** What a dependency injection container knows a service by. */
export type ServiceToken = Class | string | symbol;

/** Anything that names a type: a `t.*()` call, a class, `[X]` for an array, or `() => X`. */
export type TypeLike = Type | Class | readonly [TypeLike];

/** The TypeScript type that `X` reads as: `Infer<[typeof Pokemon]>` is `Pokemon[]`. */
export type Infer<X> =
  X extends Type<infer T>
    ? T
    : X extends readonly [infer Item]
      ? Infer<Item>[]
      : X extends StringConstructor
        ? string
        : X extends NumberConstructor
          ? number
          : X extends BooleanConstructor
            ? boolean
            : X extends BigIntConstructor
              ? bigint
              : X extends DateConstructor
                ? Date
                : X extends Uint8ArrayConstructor
                  ? InstanceType<Uint8ArrayConstructor>
                  : X extends () => infer Later
                    ? Infer<Later>
                    : X extends { readonly prototype: infer Instance }
                      ? Instance
                      : never;

/** The members of `T` that are not methods. */
export type Fields<T> = {
  [
    Member in keyof T as 0 extends 1 & T[Member]
      ? Member
      : T[Member] extends (...args: never) => unknown
        ? never
        : Member
  ]: T[Member];
};

export function isType(value: unknown): value is Type {
  return typeof value === "object" && value !== null && "~classlike" in value;
}

/** Arrow functions have no prototype, which tells `() => X` from a class. */
export function isThunk(value: unknown): value is () => unknown {
  return typeof value === "function" && !Object.hasOwn(value, "prototype");
}

export function isClass(value: unknown): value is Class<object> {
  return typeof value === "function" && !isThunk(value);
}

/** What was given in place of a type, for a message. */
export function describeGiven(given: unknown): string {
  return isClass(given) ? `the class ${nameOf(given)}` : describeValue(given);
}

export function nameOf(type: Class): string {
  return (typeof type.name === "string" && type.name) || "(anonymous class)";
}

/** How many prototypes lie between a value and a class, if it is an instance. */
export function prototypeDistance(value: object, type: Class): number | undefined {
  let current: unknown = Object.getPrototypeOf(value);
  for (let distance = 0; current !== null; distance++) {
    if (current === type.prototype) return distance;
    current = Object.getPrototypeOf(current);
  }
  return undefined;
}
