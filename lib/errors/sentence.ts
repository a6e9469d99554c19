import { printable, shorten } from "./describe.js";
import { changeIssue, type Issue, isReworded } from "./issue.js";
import { formatPath } from "./tree.js";

const MAX_REASONS_CHARACTERS = 1000;

/** The issue, with why each variant did not fit in its message, for readers who see only that. */
export function withReasons(issue: Issue): Issue {
  if (!issue.variants?.length) return issue;
  return changeIssue(issue, { message: messageWithReasons(issue) });
}

/** An issue on one line: `moves[0].power: expected an integer, got "40"`. */
export function toSentence(issue: Issue): string {
  return sentenceFrom(0, issue);
}

function sentenceFrom(start: number, issue: Issue): string {
  const place = formatPath(issue.path.slice(start));
  return place ? `${place}: ${messageWithReasons(issue)}` : messageWithReasons(issue);
}

function messageWithReasons(issue: Issue): string {
  const { path, message, variants = [] } = issue;
  if (variants.length === 0 || isReworded(issue)) return message;
  const reasons = variants.map(({ name, issues }) => {
    const sentences = issues.map((each) => sentenceFrom(path.length, each));
    return `as ${printable(name)}: ${sentences.join(", and ")}`;
  });
  return `${message} (${shorten(reasons.join("; "), MAX_REASONS_CHARACTERS)})`;
}
