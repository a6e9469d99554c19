import type { Type } from "../../model/type.js";
import { formatted, type StringOptions } from "../string.js";
import { DOMAIN } from "./domain.js";
import { isInternationalLabel } from "./idna.js";
import { decodePunycode } from "./punycode.js";

const PUNYCODE_PREFIX = "xn--";

/** A host name in ASCII (RFC 1123). A label that starts with `xn--` must be valid IDNA. */
export function hostname(options: StringOptions = {}): Type<string> {
  const domain = new RegExp(`^${DOMAIN}$`, "i");
  const test = (text: string) =>
    domain.test(text) && (!text.includes("--") || text.toLowerCase().split(".").every(isLabel));
  return formatted({ name: "hostname", expected: "a host name", lengths: [1, 253], test }, options);
}

function isLabel(label: string): boolean {
  if (!label.startsWith(PUNYCODE_PREFIX)) return true;
  const decoded = decodePunycode(label.slice(PUNYCODE_PREFIX.length));
  return decoded !== undefined && isInternationalLabel(decoded);
}
