import type { Limits } from "../../codec/limits.js";
import { parseExactly } from "./parser.js";
import { mayNestTooDeeply, survey } from "./survey.js";

/** Text to plain JSON, by `JSON.parse` wherever that is enough. Throws a `TextFault`. */
export function textToJson(text: string, needsExactNumbers: boolean, limits: Limits): unknown {
  const needsSurvey = needsExactNumbers || mayNestTooDeeply(text, limits.maxDepth);
  const mayRound = needsSurvey && !survey(text, limits).hasOnlyPlainNumbers;
  if (!(needsExactNumbers && mayRound)) {
    try {
      return JSON.parse(text);
    } catch {
      // Our own parser fails on it too, and knows why.
    }
  }
  return parseExactly(text);
}
