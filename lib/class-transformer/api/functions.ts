import { createRun } from "../run/create-run.js";
import { TransformationType } from "../transformation-type.js";
import type { ClassConstructor, ClassTransformOptions as Options, Plain } from "../types.js";

const { PLAIN_TO_CLASS, CLASS_TO_PLAIN, CLASS_TO_CLASS } = TransformationType;

/** Plain objects to instances of a class. Only `@Prop` classes are checked. */
export function plainToInstance<T, V>(
  type: ClassConstructor<T>,
  plain: V[],
  options?: Options,
): T[];
export function plainToInstance<T, V>(type: ClassConstructor<T>, plain: V, options?: Options): T;
export function plainToInstance(
  type: ClassConstructor<unknown>,
  plain: unknown,
  options?: Options,
): unknown {
  return createRun(PLAIN_TO_CLASS, options).map(plain, type);
}

/** Instances to plain objects. Dates and buffers are copied, not turned into text. */
export function instanceToPlain<T>(instance: T, options?: Options): Plain;
export function instanceToPlain<T>(instances: T[], options?: Options): Plain[];
export function instanceToPlain(instance: unknown, options?: Options): unknown {
  return createRun(CLASS_TO_PLAIN, options).map(instance);
}

/** A deep copy, made by the same decorators. */
export function instanceToInstance<T>(instance: T, options?: Options): T;
export function instanceToInstance<T>(instances: T[], options?: Options): T[];
export function instanceToInstance(instance: unknown, options?: Options): unknown {
  return createRun(CLASS_TO_CLASS, options).map(instance);
}

/** `plainToInstance`, into an instance that exists. Changes and returns that instance. */
export function plainToClassFromExist<T, V>(existing: T[], plain: V[], options?: Options): T[];
export function plainToClassFromExist<T, V>(existing: T, plain: V, options?: Options): T;
export function plainToClassFromExist(
  existing: unknown,
  plain: unknown,
  options?: Options,
): unknown {
  return createRun(PLAIN_TO_CLASS, options).map(plain, undefined, existing);
}

/** `instanceToPlain`, into an object that exists. Changes and returns that object. */
export function classToPlainFromExist<T>(instance: T, existing: Plain, options?: Options): Plain;
export function classToPlainFromExist<T>(
  instance: T,
  existing: Plain[],
  options?: Options,
): Plain[];
export function classToPlainFromExist(
  instance: unknown,
  existing: unknown,
  options?: Options,
): unknown {
  return createRun(CLASS_TO_PLAIN, options).map(instance, undefined, existing);
}

/** `instanceToInstance`, into an instance that exists. Changes and returns that instance. */
export function classToClassFromExist<T>(instance: T, existing: T, options?: Options): T;
export function classToClassFromExist<T>(instance: T, existing: T[], options?: Options): T[];
export function classToClassFromExist(
  instance: unknown,
  existing: unknown,
  options?: Options,
): unknown {
  return createRun(CLASS_TO_CLASS, options).map(instance, undefined, existing);
}

/** The older name of `plainToInstance`. @deprecated Use that. */
export const plainToClass = plainToInstance;

/** The older name of `instanceToPlain`. @deprecated Use that. */
export const classToPlain = instanceToPlain;

/**
 * Instances to JSON text.
 * @deprecated Write `JSON.stringify(instanceToPlain(instance, options))`.
 */
export function serialize<T>(instance: T | T[], options?: Options): string {
  return JSON.stringify(instanceToPlain(instance, options));
}

/**
 * JSON text to an instance.
 * @deprecated Write `plainToInstance(type, JSON.parse(json), options)`.
 */
export function deserialize<T>(type: ClassConstructor<T>, json: string, options?: Options): T {
  return plainToInstance(type, JSON.parse(json) as unknown, options);
}

/**
 * JSON text to an array of instances.
 * @deprecated Write `plainToInstance(type, JSON.parse(json), options)`.
 */
export function deserializeArray<T>(
  type: ClassConstructor<T>,
  json: string,
  options?: Options,
): T[] {
  return plainToInstance(type, JSON.parse(json) as unknown[], options);
}
