import { DefinitionError, JsonMapper, MappingError, type TypeLike } from "classlike";
import fc from "fast-check";
import type { Case } from "../arbitraries/cases.js";
import { declaredFields } from "../arbitraries/declare.js";
import type { Field } from "../arbitraries/fields.js";
import { dataKeysOf } from "../snapshot.js";
import { parameters } from "../runner.js";

/** A law maps each case many times, so it has fewer of them. */
export const numRuns = Math.ceil(parameters.numRuns / 4);

export const engines = fc.boolean().map((compile) => ({ compile }));

export function bind(drawn: Case, engine: { compile: boolean }) {
  const { type, mapperOptions, readOptions, writeOptions } = drawn;
  const mapper = new JsonMapper({ ...mapperOptions, ...engine });
  return {
    mapper,
    read: (json: unknown): unknown => mapper.fromJSON(type, copyOf(json), readOptions),
    parse: (text: string): unknown => mapper.parse(type, text, readOptions),
    write: (value: unknown, as: TypeLike = type) => mapper.stringify(value, as, writeOptions),
    patch: (value: unknown, changes: unknown): unknown =>
      mapper.patch(value as object, changes, type, readOptions),
  };
}

export const copyOf = (json: unknown): unknown => JSON.parse(JSON.stringify(json));

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The result of `action`, or the error with which the library refuses it. */
export function attempt<T>(action: () => T): { value: T; error?: undefined } | { error: Error } {
  try {
    return { value: action() };
  } catch (error) {
    if (error instanceof MappingError || error instanceof DefinitionError) return { error };
    throw error;
  }
}

/** What an object holds, each with its key. */
export function partsOf(value: object): (readonly [unknown, unknown])[] {
  if (value instanceof Map || value instanceof Set) return [...value.entries()];
  return dataKeysOf(value).map((key) => [key, Reflect.get(value, key)]);
}

/** Every instance of a drawn class that can be reached from `root`, with its fields. */
export function instancesIn(root: unknown): (readonly [object, readonly Field[]])[] {
  const seen = new Set([root]);
  for (const value of seen)
    if (isObject(value)) for (const [, part] of partsOf(value)) seen.add(part);
  return [...seen].filter(isObject).flatMap((value) => {
    const fields = declaredFields(value);
    return fields ? [[value, fields] as const] : [];
  });
}

/** Sets the fields that pass the test, in every instance that is not frozen. */
export function overwrite(root: unknown, value: string, test: (field: Field) => unknown): unknown {
  for (const [instance, fields] of instancesIn(root)) {
    if (Object.isFrozen(instance)) continue;
    for (const { member } of fields.filter(test)) Reflect.set(instance, member, value);
  }
  return root;
}

export function isOutsideGroups({ options }: Field, { readOptions }: Case): boolean {
  return options.groups?.every((group) => !readOptions?.groups?.includes(group)) ?? false;
}
