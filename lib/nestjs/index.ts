export { JsonMapperInterceptor } from "./interceptor.js";
export {
  type DerivedClass,
  type InstanceOfAll,
  IntersectionType,
  OmitType,
  PartialType,
  type PartialTypeOptions,
  PickType,
} from "./mapped-types/helpers.js";
export { JsonMapperModule } from "./module.js";
export { withMappedSchemas } from "./openapi/document.js";
export type {
  ArgumentOptions,
  JsonMapperModuleAsyncOptions,
  JsonMapperModuleOptions,
  MergePatchOptions,
  ResponseOptions,
} from "./options.js";
export { BadInputException } from "./request/bad-input.js";
export {
  JsonBody,
  JsonHeaders,
  JsonMergePatch,
  JsonParam,
  JsonQuery,
} from "./request/decorators.js";
export { MergePatch } from "./request/merge-patch.js";
export { JsonMapperPipe } from "./request/pipe.js";
export { UncheckedPipe } from "./request/unchecked-pipe.js";
export { JsonResponse } from "./response/decorator.js";
