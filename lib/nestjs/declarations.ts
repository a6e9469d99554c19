import { isMapped, mappedClassOf, modelOf } from "../model/class-model.js";
import { type Class, isClass, type TypeLike } from "../model/type.js";
import type { ArgumentOptions, ResponseOptions } from "./options.js";

/** How an argument is read. */
export interface ArgumentType extends ArgumentOptions {
  readonly type: TypeLike;
  /** A decorator names the type, and not the compiler. */
  readonly isDeclared: boolean;
  /** For `@JsonHeaders`, whose argument Nest takes for a custom one. */
  readonly isFromHeaders?: boolean;
  /** For `@JsonMergePatch`: what the patch is for. `type` then only checks the patch. */
  readonly patched?: TypeLike;
}

/** How a result is written. */
export interface ResponseType extends ResponseOptions {
  readonly type: TypeLike;
}

const ARGUMENT_TYPE = Symbol.for("classlike.argumentType");
const RESPONSE_TYPE = "classlike:responseType";

export function isMappedClass(type: unknown): type is Class<object> {
  return isClass(type) && isMapped(type);
}

export function isMappedInstance(value: unknown): boolean {
  return typeof value === "object" && value !== null && mappedClassOf(value) !== undefined;
}

/** The fields that a class does not write, under these groups. */
export function hiddenMembersOf(type: Class<object>, groups: readonly string[] = []): string[] {
  const hidden = modelOf(type).fields.filter(
    ({ options }) => options.writeOnly || options.groups?.every((each) => !groups.includes(each)),
  );
  return hidden.map(({ member }) => member);
}

/** All that a pipe learns of an argument is its class, so a class carries the declared type. */
export function metatypeFor(declared: Omit<ArgumentType, "isDeclared">): Class {
  return class DeclaredArgument {
    static readonly [ARGUMENT_TYPE]: ArgumentType = { ...declared, isDeclared: true };
  };
}

/** Undefined for an argument that is none of the mapper's business. */
export function argumentTypeOf(metatype: unknown, schema: unknown): ArgumentType | undefined {
  // From Nest 12, an argument may bring a Standard Schema, which has a pipe of its own.
  if (schema !== undefined || !isClass(metatype)) return undefined;
  if (ARGUMENT_TYPE in metatype) return metatype[ARGUMENT_TYPE] as ArgumentType;
  return isMapped(metatype) ? { type: metatype, isDeclared: false } : undefined;
}

/** In two places, since a decorator may replace the method, and a mixin may move it. */
export function declareResponse(
  prototype: object,
  key: string | symbol,
  method: object,
  response: ResponseType,
): void {
  Reflect.defineMetadata(RESPONSE_TYPE, response, method);
  Reflect.defineMetadata(RESPONSE_TYPE, response, prototype, key);
}

/** A method that overrides another does not inherit its type. */
export function responseTypeOf(
  prototype: object,
  key: string,
  method: object,
): ResponseType | undefined {
  let owner: object | null = prototype;
  while (owner && !Object.hasOwn(owner, key)) owner = Reflect.getPrototypeOf(owner);
  const declared: unknown = Reflect.getMetadata(RESPONSE_TYPE, method);
  return (declared ?? Reflect.getOwnMetadata(RESPONSE_TYPE, owner ?? prototype, key)) as
    ResponseType | undefined;
}
