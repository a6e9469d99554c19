import { describeThrown } from "../errors/describe.js";
import { quote } from "../json/quote.js";
import type { JsonMapper } from "../mapper/mapper.js";
import type { WriteOptions } from "../mapper/options.js";
import type { TypeLike } from "../model/type.js";
import { type Encoded, encoded, mismatch, refuse } from "./encoded.js";
import { compact } from "./layout.js";

const LONE_SURROGATE = /\p{Cs}/gu;

/** A mapped value, as `mapper.stringify(value, type, options)` writes it. */
export function instance(
  mapper: JsonMapper,
  value: unknown,
  type?: TypeLike,
  options?: WriteOptions,
): Encoded {
  return encoded(mapper.stringify(value, type, options && { ...options, indent: 0 }));
}

/** Text that is JSON already. It is checked, and keeps its digits, escapes and order of keys. */
export function fragment(json: string): Encoded {
  if (typeof json !== "string") mismatch("fragment", "JSON text", json);
  try {
    JSON.parse(json);
  } catch (thrown) {
    refuse("fragment", "syntax", describeThrown(thrown));
  }
  // UTF-8 has no bytes for half a surrogate pair, so only its escape survives.
  return encoded(compact(json).replace(LONE_SURROGATE, (half) => quote(half).slice(1, -1)));
}
