import { registerForeignMapper } from "../model/foreign.js";
import { ensureReflectMetadata } from "../model/reflect-fallback.js";
import { foreignMapper } from "./mixing/foreign-mapper.js";

export { ClassTransformer } from "./api/class-transformer.js";
export { Exclude, Expose, Transform, Type } from "./api/decorators.js";
export {
  classToClassFromExist,
  classToPlain,
  classToPlainFromExist,
  deserialize,
  deserializeArray,
  instanceToInstance,
  instanceToPlain,
  plainToClass,
  plainToClassFromExist,
  plainToInstance,
  serialize,
} from "./api/functions.js";
export {
  TransformInstanceToInstance,
  TransformInstanceToPlain,
  TransformPlainToInstance,
} from "./api/method-decorators.js";
export { defaultMetadataStorage } from "./storage/storage.js";
export { TransformationType } from "./transformation-type.js";
export type {
  ClassConstructor,
  ClassTransformOptions,
  DiscriminatorDescriptor,
  ExcludeMetadata,
  ExcludeOptions,
  ExposeMetadata,
  ExposeOptions,
  TargetMap,
  TransformFnParams,
  TransformMetadata,
  TransformOptions,
  TypeHelpOptions,
  TypeMetadata,
  TypeOptions,
} from "./types.js";

ensureReflectMetadata();
registerForeignMapper("class-transformer", foreignMapper);
