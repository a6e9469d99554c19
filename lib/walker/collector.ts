import {
  type Excess,
  isStackOverflow,
  limitIssue,
  type Limits,
  STACK_OVERFLOW,
} from "../codec/limits.js";
import type { Issue, PathKey } from "../errors/issue.js";
import type { Origin } from "./finishing.js";
import { IssueList } from "./issue-list.js";

const MAX_ISSUES_OF_VARIANT = 10;

const LIMIT_PASSED = new Error("A limit ended the walk.");
export const ENOUGH_ISSUES = new Error("The variant has enough issues.");

/** Takes a walk's issues, and stops the walk, or the variant being tried, when it has enough. */
export class Collector {
  /** The variant that is being tried, if one is. */
  variant: { readonly issues: Issue[]; readonly capacity: number } | undefined;
  origins: Map<Issue, Origin> | undefined;

  readonly #list: IssueList;
  #count = 0;
  #limitIssue: Issue | undefined;

  constructor(private readonly limits: Limits) {
    this.#list = new IssueList(limits);
  }

  get issues(): Issue[] {
    return this.#list.issues;
  }

  /** From now on, issues go to this list. */
  startVariant(issues: Issue[]): void {
    // Unions inside unions multiply their issues, so past a point each variant gets just one.
    const isVerbose = this.#count < this.limits.maxIssues * MAX_ISSUES_OF_VARIANT;
    this.variant = { issues, capacity: isVerbose ? MAX_ISSUES_OF_VARIANT : 1 };
  }

  add(issue: Issue, origin: Origin | undefined): void {
    const { variant } = this;
    if (variant && variant.issues.length >= variant.capacity) throw ENOUGH_ISSUES;
    variant?.issues.push(issue);
    const excess = variant ? undefined : this.#list.add(issue);
    if (excess) this.end(excess, []);
    // The list may have taken a shorter copy.
    const added = (variant ?? this.#list).issues.at(-1) as Issue;
    if (origin) (this.origins ??= new Map()).set(added, origin);
    this.#count++;
  }

  /** Ends the whole walk. */
  end(excess: Excess, path: readonly PathKey[]): never {
    this.#limitIssue = limitIssue(excess, path);
    throw LIMIT_PASSED;
  }

  /** Says which limit ended the walk. What else was thrown goes on to the caller. */
  issueOfEnd(thrown: unknown): Issue {
    if (thrown === LIMIT_PASSED) return this.#limitIssue as Issue;
    if (isStackOverflow(thrown)) return limitIssue(STACK_OVERFLOW);
    throw thrown;
  }
}
