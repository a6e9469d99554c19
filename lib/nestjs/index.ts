export { JsonMapperInterceptor } from "./interceptor.js";
export { JsonMapperModule } from "./module.js";
export { withMappedSchemas } from "./openapi/document.js";
export type {
  ArgumentOptions,
  JsonMapperModuleAsyncOptions,
  JsonMapperModuleOptions,
  ResponseOptions,
} from "./options.js";
export { BadInputException } from "./request/bad-input.js";
export { JsonBody, JsonParam, JsonQuery } from "./request/decorators.js";
export { JsonMapperPipe } from "./request/pipe.js";
export { JsonResponse } from "./response/decorator.js";
