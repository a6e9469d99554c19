import { isMapped } from "../model/class-model.js";
import { type Class, isClass, type TypeLike } from "../model/type.js";
import type { ArgumentOptions, ResponseOptions } from "./options.js";

/** How an argument is read. */
export interface ArgumentType extends ArgumentOptions {
  readonly type: TypeLike;
  /** A decorator names the type, and not the compiler. */
  readonly isDeclared: boolean;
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

/** All that a pipe learns of an argument is its class, so a class carries the declared type. */
export function standInFor(type: TypeLike, options: ArgumentOptions): Class {
  return class DeclaredArgument {
    static readonly [ARGUMENT_TYPE]: ArgumentType = { ...options, type, isDeclared: true };
  };
}

/** Undefined for an argument that is none of the mapper's business. */
export function argumentTypeOf(metatype: unknown, schema: unknown): ArgumentType | undefined {
  // From Nest 12, an argument may bring a Standard Schema, which has a pipe of its own.
  if (schema !== undefined || !isClass(metatype)) return undefined;
  if (ARGUMENT_TYPE in metatype) return metatype[ARGUMENT_TYPE] as ArgumentType;
  return isMapped(metatype) ? { type: metatype, isDeclared: false } : undefined;
}

export function declareResponse(method: object, response: ResponseType): void {
  Reflect.defineMetadata(RESPONSE_TYPE, response, method);
}

export function responseTypeOf(method: object): ResponseType | undefined {
  return Reflect.getMetadata(RESPONSE_TYPE, method) as ResponseType | undefined;
}
