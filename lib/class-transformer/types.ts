import type { TransformationType } from "./transformation-type.js";

/** Code that compiles against class-transformer relies on `any` in these places. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;

/** An object whose members the compiler does not check. */
export type Plain = Record<string, Unchecked>;

/** Any class, abstract ones included. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type AnyClass = Function;

/** A class that `new` turns into a `T`. */
export type ClassConstructor<T> = new (...args: Unchecked[]) => T;

/** Options of one call. */
export interface ClassTransformOptions {
  /** For classes with no `@Expose` or `@Exclude` on the class itself. Default `"exposeAll"`. */
  strategy?: "excludeAll" | "exposeAll";
  /** In a class, map only the members that have `@Expose`. */
  excludeExtraneousValues?: boolean;
  /** Also map the members, and run the transforms, of these groups. */
  groups?: string[];
  /** Compared with each `since` and `until`. Without it, they have no effect. */
  version?: number;
  /** Leave out the keys that begin with one of these. */
  excludePrefixes?: string[];
  /** Disregard `@Expose` and `@Exclude` on members. `@Type` and `@Transform` still apply. */
  ignoreDecorators?: boolean;
  /** Types for members that have no `@Type`. Turns `enableImplicitConversion` off. */
  targetMaps?: TargetMap[];
  /** Leave out a reference to an enclosing object; `instanceToInstance` keeps it uncopied. */
  enableCircularCheck?: boolean;
  /** Convert decorated members that have no `@Type` to the type that the compiler emitted. */
  enableImplicitConversion?: boolean;
  /** Where the input has no value, keep the one that the instance starts with. */
  exposeDefaultValues?: boolean;
  /** Assign a member even when its value is undefined. Default true. */
  exposeUnsetFields?: boolean;
}

/** The types of one class's members, given to a call in place of `@Type`. */
export interface TargetMap {
  target: AnyClass;
  properties: { [key: string]: AnyClass };
}

/** Options of `@Exclude`. With both or neither, it applies in every direction. */
export interface ExcludeOptions {
  /** Only when the result is an instance. */
  toClassOnly?: boolean;
  /** Only when the result is a plain object. */
  toPlainOnly?: boolean;
}

/** Options of `@Transform`: the calls in which it applies. */
export interface TransformOptions extends ExcludeOptions {
  /** The first version that has it. */
  since?: number;
  /** The first version that no longer has it. */
  until?: number;
  /** Only in calls that name one of these groups. */
  groups?: string[];
}

/** Options of `@Expose`. */
export interface ExposeOptions extends TransformOptions {
  /** The member's key in a plain object. */
  name?: string;
}

/** Options of `@Type`. */
export interface TypeOptions {
  /** Lets a key of the value choose among several classes. */
  discriminator?: DiscriminatorDescriptor;
  /** Leave that key in the input, and so in the instance. */
  keepDiscriminatorProperty?: boolean;
}

/** The key that tells classes apart, and its value for each. */
export interface DiscriminatorDescriptor {
  property: string;
  subTypes: { name: string; value: ClassConstructor<Unchecked> }[];
}

/** What the function given to `@Type` receives. */
export interface TypeHelpOptions {
  /** The result, as far as it is filled. */
  newObject: Unchecked;
  /** The object being mapped. */
  object: Plain;
  property: string;
}

/** What the function given to `@Transform` receives. */
export interface TransformFnParams {
  value: Unchecked;
  /** The member's name. */
  key: string;
  /** The object being mapped. */
  obj: Unchecked;
  type: TransformationType;
  /** The call's options, with their defaults. */
  options: ClassTransformOptions;
}

/** What one `@Expose` recorded. On a class, it has no `propertyName`. */
export interface ExposeMetadata {
  target: AnyClass;
  propertyName: string | undefined;
  options: ExposeOptions;
}

/** What one `@Exclude` recorded. On a class, it has no `propertyName`. */
export interface ExcludeMetadata {
  target: AnyClass;
  propertyName: string | undefined;
  options: ExcludeOptions;
}

/** What one `@Transform` recorded. */
export interface TransformMetadata {
  target: AnyClass;
  propertyName: string;
  transformFn: (params: TransformFnParams) => Unchecked;
  options: TransformOptions;
}

/** What one `@Type` recorded. */
export interface TypeMetadata {
  target: AnyClass;
  propertyName: string;
  /** The type that the compiler emitted for the member. */
  reflectedType: Unchecked;
  typeFunction: (options?: TypeHelpOptions) => AnyClass;
  options: TypeOptions;
}
