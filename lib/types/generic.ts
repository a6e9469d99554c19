import { defineType, MISTAKEN, MISTAKEN_TYPE } from "../codec/scope.js";
import { isMapped } from "../model/class-model.js";
import {
  type Class,
  describeGiven,
  type Infer,
  isClass,
  type Type,
  type TypeLike,
} from "../model/type.js";
import { withListing } from "./object/own-tags.js";

type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/**
 * TypeScript cannot apply a class to type arguments. But a generic class's prototype (`Open`) has
 * `any` where its instances (`Closed`) have the parameter's bound, which shows the holes to fill.
 */
type Fill<Open, Closed, Arg> =
  Same<Open, Closed> extends true
    ? Open
    : 0 extends 1 & Open
      ? Arg
      : FillParts<Open, NonNullable<Closed>, Arg>;

type FillParts<Open, Closed, Arg> = [Open, Closed] extends [null | undefined, unknown]
  ? Open
  : Open extends null | undefined
    ? Open
    : [Open, Closed] extends [(infer OpenItem)[], (infer ClosedItem)[]]
      ? Fill<OpenItem, ClosedItem, Arg>[]
      : [Open, Closed] extends [Map<infer OK, infer OV>, Map<infer CK, infer CV>]
        ? Map<Fill<OK, CK, Arg>, Fill<OV, CV, Arg>>
        : [Open, Closed] extends [Set<infer OpenItem>, Set<infer ClosedItem>]
          ? Set<Fill<OpenItem, ClosedItem, Arg>>
          : [Open, Closed] extends [(...args: infer Args) => infer OR, (...args: never) => infer CR]
            ? (...args: Args) => Fill<OR, CR, Arg>
            : WithPrivates<
                { [K in keyof Open]: Fill<Open[K], Closed[K & keyof Closed], Arg> },
                Open,
                Closed
              >;

/** A mapped type drops private members; where there are some, the class itself brings them back. */
type WithPrivates<Filled, Open, Closed> = { [K in keyof Open]: Open[K] } extends Open
  ? Filled
  : Filled & Closed;

/** The generic class `C` with `Arg` for its one type parameter. */
export type Applied<C extends Class, Arg> = C extends abstract new (...args: never) => infer Closed
  ? Fill<C["prototype"], Closed, Arg>
  : C["prototype"];

/** In a generic class: the type argument at this index of `t.generic`. */
export function param(index: number): Type<never> {
  return defineType((scope) => scope.param(index));
}

/**
 * A generic class with one type argument. The result's type is inferred, but TypeScript hides the
 * null of a member typed `T | null`; for such a class write `t.generic<Page<Cat>>(Page, Cat)`.
 */
export function generic<C extends Class, const Arg extends TypeLike>(
  type: C,
  arg: Arg,
): Type<Applied<C, Infer<Arg>>>;
/** A generic class with any type arguments: `t.generic<Pair<string, Date>>(Pair, String, Date)`. */
export function generic<T>(type: Class<T> | (() => Class<T>), ...args: TypeLike[]): Type<T>;
export function generic(type: unknown, ...args: TypeLike[]): Type {
  const applied = defineType((scope) => {
    const target = scope.unwrap(type);
    const codecs = args.map((arg) => scope.resolve(arg));
    if (target === MISTAKEN_TYPE) return MISTAKEN;
    if (isClass(target) && isMapped(target)) return scope.instantiate(target, codecs);
    return scope.mistake(
      `t.generic needs a mapped class first, and got ${describeGiven(target)}.`,
      "Give a class with @Prop fields, or () => TheClass if it is defined later.",
    );
  });
  return withListing(applied, () => [{ type, tag: undefined }]);
}
