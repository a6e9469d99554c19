import type { ClassTransformOptions, defaultMetadataStorage } from "classlike/class-transformer";

export * from "classlike/class-transformer";

/** The class of `defaultMetadataStorage`. */
export type MetadataStorage = typeof defaultMetadataStorage;
export const MetadataStorage: new () => MetadataStorage;

/** The options of every call that does not give its own. A change applies to later calls. */
export const defaultOptions: ClassTransformOptions;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers read any global from it
export function getGlobal(): any;
export function isPromise<T>(value: unknown): value is Promise<T>;
