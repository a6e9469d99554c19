import type { ObjectOptions } from "../model/options.js";
import { isClass, nameOf } from "../model/type.js";
import { type BaseClassRecord, findOwnTags } from "../types/object/own-tags.js";
import type { ClassDecoratorOf } from "./decorator-types.js";
import { recordClass, uncalled } from "./record.js";

/** Options for a whole class. Name the class, as in `@ObjectLike<Money>`, to type the callbacks. */
export function ObjectLike<T = object>(options: ObjectOptions<T> = {}): ClassDecoratorOf<T> {
  if (isClass(options)) throw uncalled("@ObjectLike", nameOf(options));
  const statement: Omit<BaseClassRecord, "members"> = {
    objectLike: options as ObjectOptions<unknown>,
    findOwnTags,
  };
  return recordClass("@ObjectLike", statement);
}
