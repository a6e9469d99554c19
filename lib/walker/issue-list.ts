import { type Excess, excessOf, type Limits } from "../codec/limits.js";
import { type Issue, mapVariants } from "../errors/issue.js";

/** Each issue repeats the keys on its path, so one long key could fill an error many times over. */
const PATH_CHARACTERS_PER_ISSUE = 1000;
const LONG_KEY = 100;

const LONG_PATHS: Excess = {
  message: "has issues under very long keys; the rest was not checked (limits.maxIssues)",
  params: { limit: "maxIssues", reason: "long-paths" },
};

/** The issues of one error. Those inside variants count towards `maxIssues` like any other. */
export class IssueList {
  readonly issues: Issue[] = [];
  #room: number;
  #pathRoom: number;

  constructor(private readonly limits: Limits) {
    this.#room = limits.maxIssues;
    this.#pathRoom = limits.maxIssues * PATH_CHARACTERS_PER_ISSUE;
  }

  /** Lists the issue, or says which limit it would pass. */
  add(issue: Issue): Excess | undefined {
    if (this.#pathRoom < 0 && this.#room > 0) return LONG_PATHS;
    const listed = this.#fit(issue);
    if (!listed) return excessOf(this.limits, "maxIssues");
    this.issues.push(listed);
    this.#room -= sum(listed, one);
    this.#pathRoom -= sum(listed, pathCharacters);
    return undefined;
  }

  #fit(issue: Issue): Issue | undefined {
    if (!issue.variants) return this.#room > 0 ? issue : undefined;
    if (sum(issue, one) <= this.#room && sum(issue, pathCharacters) <= this.#pathRoom) return issue;
    const short = mapVariants(issue, innermost);
    if (sum(short, one) <= this.#room) return short;
    if (this.issues.length > 0) return undefined;
    // However low the limit, an error says why its first issue came about.
    const isNested = issue.variants.some(({ issues }) => issues.some((each) => each.variants));
    return isNested ? short : issue;
  }
}

/** An issue, then those of its variants at any depth. */
export function withNested(issue: Issue, all: Issue[] = []): Issue[] {
  all.push(issue);
  for (const { issues } of issue.variants ?? []) for (const each of issues) withNested(each, all);
  return all;
}

/** Of a variant's issues, the one that got furthest into the document: the likely cause. */
function innermost(issues: readonly Issue[]): Issue[] {
  let found: Issue | undefined;
  for (const each of issues.flatMap((issue) => withNested(issue))) {
    if (!each.variants && each.path.length > (found?.path.length ?? -1)) found = each;
  }
  return found ? [found] : [];
}

function sum(issue: Issue, measure: (issue: Issue) => number): number {
  if (!issue.variants) return measure(issue);
  return withNested(issue).reduce((total, each) => total + measure(each), 0);
}

function one(): number {
  return 1;
}

/** Only long keys count, since `maxDepth` bounds the rest. */
function pathCharacters({ path }: Issue): number {
  let count = 0;
  for (const key of path) if (typeof key === "string" && key.length > LONG_KEY) count += key.length;
  return count;
}
