import type { Type } from "../../model/type.js";
import { formatted, type StringOptions } from "../string.js";

// A leading zero is refused, since some readers take it for octal.
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;

/** An IPv4 address in four decimal parts, such as "192.0.2.1". */
export function ipv4(options: StringOptions = {}): Type<string> {
  return formatted(
    { name: "ipv4", expected: "an IPv4 address", lengths: [7, 15], test: isIpv4 },
    options,
  );
}

/** An IPv6 address (RFC 4291), with no brackets, zone or prefix length. */
export function ipv6(options: StringOptions = {}): Type<string> {
  return formatted(
    { name: "ipv6", expected: "an IPv6 address", lengths: [2, 45], test: isIpv6 },
    options,
  );
}

export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

export function isIpv6(text: string): boolean {
  let hasGap = text.startsWith("::");
  let groups = 0;
  for (let start = hasGap ? 2 : 0; start < text.length;) {
    let end = start;
    while (end < text.length && isHexDigit(text.charCodeAt(end))) end++;
    // The last two groups may be spelled as an IPv4 address.
    if (text[end] === ".") return isIpv4(text.slice(start)) && fillsAddress(groups + 2, hasGap);
    if (end === start || end - start > 4) return false;
    groups++;
    if (end === text.length) break;

    start = end + 1;
    if (text[end] !== ":" || start === text.length) return false;
    if (!hasGap && text[start] === ":") {
      hasGap = true;
      start++;
    }
  }
  return fillsAddress(groups, hasGap);
}

/** `::` stands for at least one of the eight groups. */
function fillsAddress(groups: number, hasGap: boolean): boolean {
  return hasGap ? groups < 8 : groups === 8;
}

function isHexDigit(code: number): boolean {
  const lowerCase = code | 0x20;
  return (code >= 0x30 && code <= 0x39) || (lowerCase >= 0x61 && lowerCase <= 0x66);
}
