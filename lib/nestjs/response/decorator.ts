import { UseInterceptors } from "@nestjs/common";
import { assertOptions } from "../../model/option-rules.js";
import type { TypeLike } from "../../model/type.js";
import { declareResponse } from "../declarations.js";
import { JsonMapperInterceptor } from "../interceptor.js";
import { makeInnermost } from "../internals/routes.js";
import { RESPONSE_OPTIONS, type ResponseOptions } from "../options.js";
import { innermostInterceptor } from "./innermost.js";

/**
 * Declares the type that a handler's result is written as, and documented as. The result may then
 * be a plain database row, of which only the declared fields go out. `[X]` takes any iterable.
 */
export function JsonResponse(type: TypeLike, options: ResponseOptions = {}): MethodDecorator {
  assertOptions("@JsonResponse", options, RESPONSE_OPTIONS);
  return (prototype, key, descriptor) => {
    const method = descriptor.value as object;
    declareResponse(prototype, key, method, { ...options, type });
    // Even where the module is missing, a row must never go out unfiltered.
    UseInterceptors(JsonMapperInterceptor)(prototype, key, descriptor);
    makeInnermost(method, innermostInterceptor);
  };
}
