/**
 * The same decorators, types and errors as `classlike`, with a smaller mapper for browsers.
 *
 * @module
 */
import { DefinitionError } from "../errors/definition-error.js";
import { MappingError } from "../errors/mapping-error.js";
import { MapperCore } from "../mapper/core.js";
import { nativeLibrary } from "../model/native-library.js";
import { ensureReflectMetadata } from "../model/reflect-fallback.js";

ensureReflectMetadata();
nativeLibrary.current ??= { mapper: new MapperCore({}), MappingError, DefinitionError };

export type * from "../index.js";
export { EnumLike } from "../decorators/enum-like.js";
export { MapKey } from "../decorators/map-key.js";
export { ObjectLike } from "../decorators/object-like.js";
export { Prop as JsonProp, Prop } from "../decorators/prop.js";
export { JsonNumber } from "../json/number.js";
export { SomethingLike } from "../types/something-like.js";
/** The types that a class or `[X]` cannot express. Under esbuild, prefer `classlike/lite/t`. */
export * as t from "../types/t.js";
export { JsonMapper, type StandardSchema } from "./mapper.js";
export { DefinitionError, MappingError };
