import type { Type } from "../../model/type.js";
import { formatted, type StringOptions } from "../string.js";

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

/** A UUID of any version, with its hyphens, in either case. */
export function uuid(options: StringOptions = {}): Type<string> {
  const test = (text: string) => UUID.test(text);
  return formatted({ name: "uuid", expected: "a UUID", lengths: [36, 36], test }, options);
}
