import type { Type } from "../../model/type.js";
import { formatted, type StringOptions } from "../string.js";

// A leading zero is refused, since some readers take it for octal.
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const GROUPS = /^(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?$/i;
const MAX_IPV6_LENGTH = 45;
const IPV6_GROUPS = 8;

/** An IPv4 address in four decimal parts, such as "192.0.2.1". */
export function ipv4(options: StringOptions = {}): Type<string> {
  return formatted({ name: "ipv4", expected: "an IPv4 address", test: isIpv4 }, options);
}

/** An IPv6 address (RFC 4291), with no brackets, zone or prefix length. */
export function ipv6(options: StringOptions = {}): Type<string> {
  return formatted({ name: "ipv6", expected: "an IPv6 address", test: isIpv6 }, options);
}

export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

export function isIpv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  // The last two groups may be spelled as an IPv4 address.
  const lastPart = text.lastIndexOf(":") + 1;
  const hex = isIpv4(text.slice(lastPart)) ? `${text.slice(0, lastPart)}0:0` : text;

  const gap = hex.indexOf("::");
  if (gap < 0) return countGroups(hex) === IPV6_GROUPS;
  return countGroups(hex.slice(0, gap)) + countGroups(hex.slice(gap + 2)) < IPV6_GROUPS;
}

/** NaN, if the text is anything but groups with single colons between them. */
function countGroups(text: string): number {
  if (!GROUPS.test(text)) return NaN;
  let count = text === "" ? 0 : 1;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) count++;
  return count;
}
