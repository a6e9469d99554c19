import type { Limits } from "../../codec/limits.js";
import { checkSyntax, parseExactly } from "./parser.js";
import { mayNestTooDeeply, survey } from "./survey.js";

const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "{": "}" };

/** Text to plain JSON, by `JSON.parse` wherever that is enough. Throws a `TextFault`. */
export function textToJson(text: string, needsExactNumbers: boolean, limits: Limits): unknown {
  if (isLeftOpen(text)) checkSyntax(text, limits);
  if (needsExactNumbers || mayNestTooDeeply(text, limits.maxDepth)) {
    const { isUnbalanced, hasOnlyPlainNumbers } = survey(text, limits, needsExactNumbers);
    if (isUnbalanced) checkSyntax(text, limits);
    if (needsExactNumbers && !hasOnlyPlainNumbers) return parseExactly(text);
  }
  try {
    return JSON.parse(text);
  } catch {
    // Our own parser fails on it too, and knows why.
    checkSyntax(text, limits);
  }
  return parseExactly(text);
}

/** Most texts that are cut off show it at a glance, and then need not be built. */
function isLeftOpen(text: string): boolean {
  const content = text.trim();
  const closer = CLOSERS[content.charAt(0)];
  return closer !== undefined && !content.endsWith(closer);
}
