import { changeIssue, type Issue, isReworded, mapVariants, markReworded } from "./issue.js";

/** Words an issue in your own way or language. `undefined` keeps the message that it has. */
export type MessageFunction = (issue: Issue) => string | undefined;

/** The `message` option of a field. */
export type Wording = string | MessageFunction;

/** The issue in the user's words, if they have any for it. The first wording that it gets stays. */
export function reword(issue: Issue, wording: Wording | undefined): Issue {
  if (wording === undefined || isReworded(issue)) return issue;
  const message: unknown = typeof wording === "string" ? wording : wording(issue);
  return typeof message === "string" ? markReworded(changeIssue(issue, { message })) : issue;
}

/** Rewords issues and those of their variants, the innermost first. */
export function rewordAll(
  issues: readonly Issue[],
  wording: Wording | undefined,
): readonly Issue[] {
  if (wording === undefined) return issues;
  return issues.map((issue) =>
    reword(
      mapVariants(issue, (inner) => rewordAll(inner, wording)),
      wording,
    ),
  );
}
