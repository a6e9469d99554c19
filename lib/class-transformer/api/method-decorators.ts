import { isThenable } from "../run/value.js";
import type { ClassConstructor, ClassTransformOptions, Unchecked } from "../types.js";
import { instanceToInstance, instanceToPlain, plainToInstance } from "./functions.js";

/** Passes what a method returns, or resolves to, through `instanceToPlain`. */
export function TransformInstanceToPlain(options?: ClassTransformOptions): MethodDecorator {
  return mappingResult((result) => instanceToPlain(result, options));
}

/** Passes what a method returns, or resolves to, through `instanceToInstance`. */
export function TransformInstanceToInstance(options?: ClassTransformOptions): MethodDecorator {
  return mappingResult((result) => instanceToInstance(result, options));
}

/** Passes what a method returns, or resolves to, through `plainToInstance`. */
export function TransformPlainToInstance(
  type: ClassConstructor<Unchecked>,
  options?: ClassTransformOptions,
): MethodDecorator {
  return mappingResult((result) => plainToInstance<unknown, unknown>(type, result, options));
}

function mappingResult(map: (result: unknown) => unknown): MethodDecorator {
  return (_owner, _member, descriptor: PropertyDescriptor) => {
    const method = descriptor.value as (...args: unknown[]) => unknown;
    descriptor.value = function (this: unknown, ...args: unknown[]) {
      const result = method.apply(this, args);
      return isThenable(result) ? result.then(map) : map(result);
    };
  };
}
