import { defaultMetadataStorage as storage } from "../storage/storage.js";
import type {
  AnyClass,
  ExcludeOptions,
  ExposeOptions,
  TransformMetadata,
  TransformOptions,
  TypeHelpOptions,
  TypeMetadata,
  TypeOptions,
} from "../types.js";

/** Maps a member, getter or method; on a class, maps all its members whatever the strategy. */
export function Expose(options: ExposeOptions = {}): PropertyDecorator & ClassDecorator {
  return (owner: object, member?: string | symbol) =>
    storage.addExposeMetadata({ ...placeOf(owner, member), options });
}

/** Leaves a member out; on a class, leaves out all members that have no `@Expose`. */
export function Exclude(options: ExcludeOptions = {}): PropertyDecorator & ClassDecorator {
  return (owner: object, member?: string | symbol) =>
    storage.addExcludeMetadata({ ...placeOf(owner, member), options });
}

/** Gives the class of a member's value, or of its items. By default it is the compiler's type. */
export function Type(
  typeFunction?: (type?: TypeHelpOptions) => AnyClass,
  options: TypeOptions = {},
): PropertyDecorator {
  return (owner, member) =>
    storage.addTypeMetadata({
      target: owner.constructor,
      propertyName: member as string,
      reflectedType: Reflect.getMetadata("design:type", owner, member) as unknown,
      typeFunction: typeFunction as TypeMetadata["typeFunction"],
      options,
    });
}

/** Passes a member's value through a function: after `@Type` on the way in, before it going out. */
export function Transform(
  transformFn: TransformMetadata["transformFn"],
  options: TransformOptions = {},
): PropertyDecorator {
  return (owner, member) =>
    storage.addTransformMetadata({
      target: owner.constructor,
      propertyName: member as string,
      transformFn,
      options,
    });
}

function placeOf(owner: object, member: string | symbol | undefined) {
  const target: AnyClass = typeof owner === "function" ? owner : owner.constructor;
  return { target, propertyName: member as string | undefined };
}
