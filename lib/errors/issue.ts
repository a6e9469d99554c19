import type { IssueParams } from "./params.js";

/** One step of a path: a key as the JSON spells it, or an array index. */
export type PathKey = string | number;

/** The kind of an issue. Codes are stable; the wording of messages is not. */
export type IssueCode =
  | "invalid_type"
  | "invalid_value"
  | "invalid_format"
  | "invalid_length"
  | "out_of_range"
  | "missing_key"
  | "unknown_key"
  | "duplicate"
  | "no_variant"
  | "cycle"
  | "custom"
  | "limit"
  | "syntax"
  | "encoding";

/** One problem with the data. */
export interface Issue {
  /** Wire keys and indices, from the root of the document. */
  readonly path: readonly PathKey[];
  readonly code: IssueCode;
  readonly message: string;
  /** Its facts, such as `{ minLength: 8 }`. Not enumerable, yet `JSON.stringify` writes it. */
  readonly params?: IssueParams;
  /** For `no_variant`: why each variant of the union did not fit. */
  readonly variants?: readonly VariantIssues[];
  /** For bad text: the line of the fault, from 1. */
  readonly line?: number;
  /** For bad text: the column of the fault, from 1. */
  readonly column?: number;
}

/** Why one variant of a union did not fit. */
export interface VariantIssues {
  readonly name: string;
  readonly issues: readonly Issue[];
}

/**
 * Programs compare issues with `{ path, code, message }`, and deep equality goes by enumerable keys.
 * So `params` is not one, and `toJSON` brings it back for whoever is sent the issue.
 */
export function withParams(issue: Issue, params: IssueParams | undefined): Issue {
  if (!params) return issue;
  Object.defineProperty(issue, "params", { value: params, writable: true, configurable: true });
  return Object.defineProperty(issue, "toJSON", TO_JSON);
}

const TO_JSON: PropertyDescriptor = {
  value(this: Issue) {
    return { ...this, params: this.params };
  },
  writable: true,
  configurable: true,
};

// Registered, since a conversion may pass on the issues of another copy of the library.
const REWORDED = Symbol.for("classlike.reworded");

/** Notes that the message is the user's, so that nothing replaces it or adds English to it. */
export function markReworded(issue: Issue): Issue {
  return Object.defineProperty(issue, REWORDED, { value: true });
}

export function isReworded(issue: Issue): boolean {
  return REWORDED in issue;
}

/** A changed copy of an issue. Spreading one would lose what is not enumerable. */
export function changeIssue(issue: Issue, changes: Partial<Omit<Issue, "params">>): Issue {
  const changed = withParams({ ...issue, ...changes }, issue.params);
  return isReworded(issue) ? markReworded(changed) : changed;
}

/** The issue, with `change` applied to the issues of each of its variants. */
export function mapVariants(
  issue: Issue,
  change: (issues: readonly Issue[]) => readonly Issue[],
): Issue {
  const variants = issue.variants?.map(({ name, issues }) => ({ name, issues: change(issues) }));
  return variants ? changeIssue(issue, { variants }) : issue;
}

/** The same issue, in a document that holds the original one at `prefix`. */
export function moveIssue(issue: Issue, prefix: readonly PathKey[]): Issue {
  const moved = changeIssue(issue, { path: [...prefix, ...issue.path] });
  return mapVariants(moved, (issues) => issues.map((each) => moveIssue(each, prefix)));
}
