import type { Excess } from "../../codec/limits.js";
import type { IssueCode } from "../../errors/issue.js";
import type { IssueParams } from "../../errors/params.js";

/** What is wrong with a text, wherever in it that is. */
export interface Problem {
  readonly code: IssueCode;
  readonly message: string;
  readonly params: IssueParams;
}

export function syntax(reason: string, message: string): Problem {
  return { code: "syntax", message, params: { reason } };
}

export function badEncoding(reason: string, message: string): Problem {
  return { code: "encoding", message, params: { reason } };
}

export function pastLimit(excess: Excess): Problem {
  return { code: "limit", ...excess };
}

export function badBytes(name: "UTF-8" | "UTF-16"): Problem {
  const advice = "if they are in another encoding, such as Latin-1, decode them first";
  return badEncoding("bad-bytes", `the bytes are not valid ${name}; ${advice}`);
}

export const CUT_OFF = syntax("cut-off", "the text is cut off before its end");

export const CUT_IN_CHARACTER = badEncoding(
  "cut-off",
  "the text is cut off in the middle of a character",
);

export const BAD_ESCAPE = syntax(
  "bad-escape",
  "JSON has no such escape; a backslash itself is written as two",
);

export const CONTROL_CHARACTER = syntax(
  "control-character",
  "a line break or other control character in a string must be escaped",
);
