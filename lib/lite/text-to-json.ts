import type { Codec } from "../codec/codec.js";
import { excessOf, limitIssue } from "../codec/limits.js";
import { holdsSecrets, needsExactNumbers } from "../codec/traits.js";
import type { WalkSettings } from "../codec/walk.js";
import { describeThrown, printable } from "../errors/describe.js";
import { type Issue, type IssueCode, withParams } from "../errors/issue.js";
import { notTextIssue } from "../walker/advice.js";
import { refusal } from "../walker/run.js";
import { restoreNumbers } from "./exact-numbers.js";

/** Text to plain JSON by `JSON.parse`. Bad text, and text past a limit, is a `MappingError`. */
export function textToJson(codec: Codec, input: unknown, settings: WalkSettings): unknown {
  const { limits } = settings;
  const refuse = (issue: Issue) => refusal(`Cannot read ${codec.name}`, [issue], settings);
  const fault = (code: IssueCode, reason: string, message: string) =>
    refuse(withParams({ path: [], code, message }, { reason }));

  let text: string;
  if (typeof input === "string") {
    // A UTF-16 unit takes at most three bytes.
    if (input.length * 3 > limits.maxBytes && new Blob([input]).size > limits.maxBytes)
      throw refuse(limitIssue(excessOf(limits, "maxBytes")));
    text = input.replace(/^\ufeff/, "");
  } else {
    const size = (input as Partial<Uint8Array> | undefined)?.byteLength;
    if (size === undefined) throw refuse(notTextIssue(input));
    if (size > limits.maxBytes) throw refuse(limitIssue(excessOf(limits, "maxBytes")));
    try {
      text = new TextDecoder("utf-8", { fatal: true }).decode(input as Uint8Array);
    } catch {
      throw fault("encoding", "bad-bytes", "classlike/lite reads bytes only as valid UTF-8");
    }
  }

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (thrown) {
    // The runtime's message quotes the text.
    const cause = holdsSecrets(codec) ? "" : `: ${printable(describeThrown(thrown))}`;
    throw fault("syntax", "not-json", `the text is not JSON${cause}`);
  }
  if (text.length > 2 * limits.maxDepth && nestsDeeper(json, limits.maxDepth))
    throw refuse(limitIssue(excessOf(limits, "maxDepth")));
  return needsExactNumbers(codec) ? restoreNumbers(json, text) : json;
}

/** The limit holds for the whole text, and the walk would not see the values of ignored keys. */
function nestsDeeper(json: unknown, maxDepth: number): boolean {
  let level: object[] = [[json]];
  for (let depth = 0; depth <= maxDepth && level.length > 0; depth++) {
    const below: object[] = [];
    for (const container of level) {
      for (const part of Object.values(container) as unknown[])
        if (typeof part === "object" && part !== null) below.push(part);
    }
    level = below;
  }
  return level.length > 0;
}
