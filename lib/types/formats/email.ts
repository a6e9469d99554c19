import type { Type } from "../../model/type.js";
import { formatted, type StringOptions } from "../string.js";
import { DOMAIN } from "./domain.js";
import { isIpv4, isIpv6 } from "./ip.js";

const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
const QUOTED = '"(?:[ !#-[\\]-~]|\\\\[ -~])*"';

/** An e-mail address in ASCII, as RFC 5321 has it, with no display name. */
export function email(options: StringOptions = {}): Type<string> {
  const mailbox = new RegExp(
    `^(?:${ATOM}(?:\\.${ATOM})*|${QUOTED})@(?:${DOMAIN}|\\[[\\w:.]+\\])$`,
    "i",
  );
  const test = (text: string) => mailbox.test(text) && (!text.endsWith("]") || hasAddress(text));
  return formatted(
    { name: "email", expected: "an e-mail address", lengths: [3, 254], test },
    options,
  );
}

/** In place of a domain there may be `[192.0.2.1]` or `[IPv6:2001:db8::1]`. */
function hasAddress(mailbox: string): boolean {
  const address = mailbox.slice(mailbox.lastIndexOf("[") + 1, -1);
  return /^IPv6:/i.test(address) ? isIpv6(address.slice("IPv6:".length)) : isIpv4(address);
}
