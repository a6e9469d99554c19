import { changeIssue, type Issue, withParams } from "../../errors/issue.js";
import { CHARACTERS } from "../characters.js";
import { excerptAt, maskedExcerptAt } from "./excerpt.js";
import type { Problem } from "./problems.js";

const { LINE_FEED } = CHARACTERS;

/** A place in a text, from 1. Columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** What is wrong with a text, and where. It becomes an issue once it is known what may be shown. */
export class TextFault extends Error {
  /** A place outside any string, some way before the fault, so that masking need not start at 0. */
  checkpoint = 0;

  constructor(
    readonly problem: Problem,
    readonly text = "",
    readonly index = 0,
  ) {
    super(problem.message);
  }

  /** @param masks Hide everything but punctuation, because the text may hold a write-only value. */
  toIssue(masks: boolean): Issue {
    const { problem, text, index } = this;
    const { code, params } = problem;
    const { line, column } = positionOf(text, index);
    // Only before a syntax fault is the text known to be JSON, and so safe to mask.
    const isShown = text.trim() !== "" && (!masks || code === "syntax");
    const show = () =>
      masks ? maskedExcerptAt(text, index, this.checkpoint) : excerptAt(text, index);
    const excerpt = isShown ? `: ${show()}` : "";
    const message = `${problem.message} ${describePosition({ line, column })}${excerpt}`;
    return withParams({ path: [], code, message, line, column }, params);
  }
}

/** An issue about a piece of text, as one about the whole text, in which it is at `position`. */
export function placeIssue(issue: Issue, position: Position): Issue {
  const message = issue.message.replace(
    describePosition(issue as Position),
    describePosition(position),
  );
  return changeIssue(issue, { message, ...position });
}

function describePosition({ line, column }: Position): string {
  return `(line ${line}, column ${column})`;
}

/** As in an editor, a line ends with LF, CRLF or a lone CR. */
function positionOf(text: string, index: number): Position {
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
