import type { Issue, IssueCode } from "../../errors/issue.js";
import { CHARACTERS } from "../characters.js";
import { excerptAt, maskedExcerptAt } from "./excerpt.js";

const { LINE_FEED } = CHARACTERS;

/** What is wrong with a text, and where. It becomes an issue once it is known what may be shown. */
export class TextFault extends Error {
  constructor(
    readonly code: IssueCode,
    problem: string,
    readonly text = "",
    readonly index = 0,
  ) {
    super(problem);
  }

  /** @param masks Hide everything but punctuation, because the text may hold a write-only value. */
  toIssue(masks: boolean): Issue {
    const { code, message, text, index } = this;
    const { line, column } = positionOf(text, index);
    // Only before a syntax fault is the text known to be JSON, and so safe to mask.
    const isShown = text.trim() !== "" && (!masks || code === "syntax");
    const excerpt = isShown ? `: ${(masks ? maskedExcerptAt : excerptAt)(text, index)}` : "";
    return {
      path: [],
      code,
      message: `${message} (line ${line}, column ${column})${excerpt}`,
      line,
      column,
    };
  }
}

/** As in an editor, a line ends with LF, CRLF or a lone CR. */
function positionOf(text: string, index: number): { line: number; column: number } {
  let [line, lineStart] = [1, 0];
  for (const ending of "\n\r") {
    for (let at = text.indexOf(ending); at >= 0 && at < index; at = text.indexOf(ending, at + 1)) {
      if (ending === "\r" && text.charCodeAt(at + 1) === LINE_FEED) continue;
      line++;
      lineStart = Math.max(lineStart, at + 1);
    }
  }
  return { line, column: index - lineStart + 1 };
}
