import type { ObjectOptions } from "../model/options.js";
import type { ClassDecoratorOf } from "./decorator-types.js";
import { recordClass } from "./record.js";

/** Options for a whole class. Name the class, as in `@ObjectLike<Money>`, to type the callbacks. */
export function ObjectLike<T = object>(options: ObjectOptions<T> = {}): ClassDecoratorOf<T> {
  return recordClass("@ObjectLike", { objectLike: options as ObjectOptions<unknown> });
}
