import type { Codec } from "../../codec/codec.js";
import type { Limits } from "../../codec/limits.js";
import { needsExactNumbers } from "../../codec/traits.js";
import { INVALID } from "../../codec/walk.js";
import { parseBuiltIn } from "./built-in.js";
import { isLeftOpen } from "./left-open.js";
import { checkSyntax, parseExactly } from "./parser.js";
import { placeOf } from "./plain-numbers.js";
import { survey } from "./survey.js";

/** Text to plain JSON, by `JSON.parse` wherever that is enough. Throws a `TextFault`. */
export function textToJson(text: string, codec: Codec, limits: Limits): unknown {
  if (isLeftOpen(text)) checkSyntax(text, limits);
  if (needsExactNumbers(codec)) {
    const { isUnbalanced, hasOnlyPlainNumbers } = survey(text, limits);
    if (isUnbalanced) checkSyntax(text, limits);
    if (!hasOnlyPlainNumbers) return parseExactly(text, placeOf(codec));
  }
  const json = parseBuiltIn(text, limits);
  if (json !== INVALID) return json;
  // Our own parser fails on it too, and knows why.
  checkSyntax(text, limits);
  return parseExactly(text);
}
