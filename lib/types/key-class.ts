import type { KeyConversion } from "../model/options.js";
import { type Class, nameOf, type Type } from "../model/type.js";
import { custom } from "./custom.js";

/** A `@MapKey` class, as the string that it converts to. */
export function keyClass(type: Class, { toKey, fromKey }: KeyConversion<unknown>): Type {
  return custom(String, {
    decode: (key) => fromKey(key),
    encode(value) {
      if (value instanceof type) return toKey(value);
      throw new TypeError(`expected an instance of ${nameOf(type)}`);
    },
  });
}
