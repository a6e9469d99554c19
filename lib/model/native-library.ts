// How the drop-in reaches a mapper for `@Prop` classes without importing one. Each entry point that
// exports `Prop` registers its own, so a program with no such class bundles none of it.
import type { DefinitionError } from "../errors/definition-error.js";
import type { MappingError } from "../errors/mapping-error.js";
import { shared } from "./registry.js";
import type { Class } from "./type.js";

interface CallOptions {
  readonly groups: readonly string[];
  readonly coerce?: boolean;
}

/** A mapper with default options. */
export interface DefaultMapper {
  fromJSON(type: Class, json: unknown, options: CallOptions): unknown;
  toJSON(value: unknown, type: Class | undefined, options: CallOptions): unknown;
  /** `classlike/lite` has none. */
  patch?(instance: object, changes: unknown, type: Class, options: CallOptions): unknown;
}

export interface NativeLibrary {
  readonly mapper: DefaultMapper;
  readonly MappingError: typeof MappingError;
  readonly DefinitionError: typeof DefinitionError;
}

export const nativeLibrary = shared<{ current?: NativeLibrary }>("library", () => ({}));
