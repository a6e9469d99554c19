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

/** The same issue, in a document that holds the original one at `prefix`. */
export function moveIssue(issue: Issue, prefix: readonly PathKey[]): Issue {
  const moved = { ...issue, path: [...prefix, ...issue.path] };
  if (!issue.variants) return moved;
  const variants = issue.variants.map(({ name, issues }) => ({
    name,
    issues: issues.map((each) => moveIssue(each, prefix)),
  }));
  return { ...moved, variants };
}
