import type { Type } from "../../model/type.js";
import { formatted, type StringOptions } from "../string.js";
import { isIpv6 } from "./ip.js";

/** Unreserved characters, sub-delimiters and the percent sign. */
const PLAIN = "\\w.~!$&'()*+,;=%\\-";
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const FUTURE_ADDRESS = /^v[\da-f]+\.[^%]+$/i;

/** A URI with a scheme (RFC 3986), kept as the string that it is. `URL` gives a parsed one. */
export function uri(options: StringOptions = {}): Type<string> {
  const grammar = uriGrammar();
  const test = (text: string) =>
    grammar.test(text) && !BAD_ESCAPE.test(text) && (!text.includes("[") || hasAddress(text));
  return formatted(
    { name: "uri", expected: "an absolute URI", lengths: [2, Infinity], test },
    options,
  );
}

/**
 * A `data:` URI may have megabytes. Each loop here is over one class of characters and ends at a
 * delimiter outside it, so matching takes linear time and no stack.
 */
function uriGrammar(): RegExp {
  const authority = `(?:[${PLAIN}:]*@)?(?:\\[[${PLAIN}:]+\\]|[${PLAIN}]*)(?::\\d*)?`;
  const path = `[${PLAIN}:@/]*`;
  const query = `[${PLAIN}:@/?]*`;
  const hierarchy = `//${authority}(?:/${path})?|(?!//)${path}`;
  return new RegExp(`^[a-z][a-z\\d+.-]*:(?:${hierarchy})(?:\\?${query})?(?:#${query})?$`, "i");
}

/** The grammar allows brackets only around the host. */
function hasAddress(text: string): boolean {
  const address = text.slice(text.indexOf("[") + 1, text.indexOf("]"));
  return isIpv6(address) || FUTURE_ADDRESS.test(address);
}
