import { printable } from "../../errors/describe.js";
import type { Issue, IssueCode } from "../../errors/issue.js";

const EXCERPT_REACH = 24;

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
    let [line, lineStart] = [1, 0];
    for (let at = text.indexOf("\n"); at >= 0 && at < index; at = text.indexOf("\n", at + 1)) {
      line++;
      lineStart = at + 1;
    }
    const column = index - lineStart + 1;
    const excerpt = text.trim() === "" ? "" : `: ${excerptAt(text, index, masks)}`;
    return {
      path: [],
      code,
      message: `${message} (line ${line}, column ${column})${excerpt}`,
      line,
      column,
    };
  }
}

/** The text around `index`, on one line, with a mark in front of the fault. */
function excerptAt(text: string, index: number, masks: boolean): string {
  const [start, end] = [Math.max(0, index - EXCERPT_REACH), index + EXCERPT_REACH];
  const show = (part: string) => {
    const flat = part.replace(/[ \t\r\n]+/g, " ").replace(/\p{Cs}/gu, "\ufffd");
    return masks ? flat.replace(/[^ "{}[\]:,]/gu, "*") : printable(flat);
  };
  const before = (start > 0 ? "…" : "") + show(text.slice(start, index)).trimStart();
  const after = show(text.slice(index, end)).trimEnd() + (end < text.length ? "…" : "");
  return `${before}▶${after}`;
}
