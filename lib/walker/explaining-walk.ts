import { describeExcess, type Limits, STACK_OVERFLOW } from "../codec/limits.js";
import { UnionMemo } from "../codec/union-memo.js";
import {
  type Direction,
  INVALID,
  type Invalid,
  type Outcome,
  type Step,
  type Walk,
  type WalkSettings,
} from "../codec/walk.js";
import {
  describeKind,
  describeThrown,
  describeValue,
  looksLikeJsonText,
} from "../errors/describe.js";
import {
  type Issue,
  type IssueCode,
  moveIssue,
  type PathKey,
  type VariantIssues,
  withParams,
} from "../errors/issue.js";
import { MappingError } from "../errors/mapping-error.js";
import { type Expectation, type IssueParams, kindOf, toExpectation } from "../errors/params.js";
import { rethrowDefinitionError } from "./quick-walk.js";
import { Secrets, WITHHELD } from "./secrets.js";

const MAX_ISSUES_OF_VARIANT = 10;

const LIMIT_PASSED = new Error("A limit ended the walk.");
const ENOUGH_ISSUES = new Error("The list of issues is full.");

/** Runs `action` on a walk that collects issues. Returns its result, or throws them all. */
export function explain(
  headline: string,
  direction: Direction,
  settings: WalkSettings,
  action: (walk: Walk) => unknown,
): unknown {
  const { result, issues } = new ExplainingWalk(direction, settings).run(action);
  if (result === INVALID) throw new MappingError(headline, issues);
  return result;
}

/** The reference: it defines what is valid, words every issue, and runs no generated code. */
class ExplainingWalk implements Walk {
  readonly explains = true;
  readonly unions = new UnionMemo();
  readonly limits: Limits;
  readonly forText: boolean;

  readonly #direction: Direction;
  readonly #path: PathKey[] = [];
  /** The container open at each level. To meet one again, under the same codec, is a cycle. */
  readonly #ancestors: { codec?: object; container?: object }[] = [];
  readonly #secrets = new Secrets();
  /** The length of the path to the write-only field that the walk is in, if any. */
  #secretStart: number | undefined;
  #issues: Issue[] = [];
  #capacity: number;
  #issuesEver = 0;
  #limitIssue: Issue | undefined;

  constructor(direction: Direction, { limits, forText }: WalkSettings) {
    this.limits = limits;
    this.forText = forText;
    this.#direction = direction;
    this.#capacity = limits.maxIssues;
  }

  run(action: (walk: Walk) => unknown): Outcome {
    const issues = this.#issues;
    let result: unknown = INVALID;
    try {
      result = action(this);
    } catch (thrown) {
      const last = this.#limitIssue ?? {
        path: [],
        code: "limit",
        message: this.#describeEnd(thrown),
      };
      issues.push(last);
    }
    return { result, issues: issues.map((issue) => this.#secrets.redactVariants(issue)) };
  }

  visit(step: Step, input: unknown, key: PathKey, depth: number): unknown {
    this.#path.push(key);
    const result = step(input, this, depth);
    this.#path.pop();
    return result;
  }

  at<T>(path: readonly PathKey[], action: () => T): T {
    this.#path.push(...path);
    const result = action();
    this.#path.length -= path.length;
    return result;
  }

  hiding<T>(secret: unknown, action: () => T): T {
    const outer = this.#secretStart;
    this.#secrets.add(secret, this.#path);
    this.#secretStart ??= this.#path.length;
    const result = action();
    this.#secretStart = outer;
    return result;
  }

  attempt(step: Step, input: unknown, depth: number): Outcome {
    const [outerIssues, outerCapacity] = [this.#issues, this.#capacity];
    const [pathLength, secretStart] = [this.#path.length, this.#secretStart];
    const issues: Issue[] = (this.#issues = []);
    // Unions inside unions multiply their issues, so past a point each variant gets just one.
    const isVerbose = this.#issuesEver < this.limits.maxIssues * MAX_ISSUES_OF_VARIANT;
    this.#capacity = isVerbose ? MAX_ISSUES_OF_VARIANT : 1;
    try {
      return { result: step(input, this, depth), issues };
    } catch (thrown) {
      if (thrown !== ENOUGH_ISSUES) throw thrown;
      return { result: INVALID, issues };
    } finally {
      [this.#issues, this.#capacity] = [outerIssues, outerCapacity];
      [this.#path.length, this.#secretStart] = [pathLength, secretStart];
    }
  }

  descend(depth: number, codec?: object, container?: object): number | Invalid {
    if (depth <= 0) this.exceed("maxDepth");
    const ancestors = this.#ancestors;
    ancestors.length = this.limits.maxDepth - depth;
    if (
      container &&
      ancestors.some((each) => each.container === container && each.codec === codec)
    ) {
      return this.fail("cycle", "contains itself, which JSON cannot express");
    }
    ancestors.push({ codec, container });
    return depth - 1;
  }

  show(value: unknown): string {
    return this.#secretStart === undefined ? describeValue(value) : describeKind(value);
  }

  fail(
    code: IssueCode,
    message: string,
    params?: IssueParams,
    variants?: readonly VariantIssues[],
  ): Invalid {
    const issue = { path: this.#shownPath(), code, message, ...(variants && { variants }) };
    return this.#report(withParams(issue, params));
  }

  mismatch(
    expected: string | Expectation,
    got: unknown,
    code: IssueCode = "invalid_type",
    hint?: string,
  ): Invalid {
    const shown = this.show(got);
    const advice = hint ?? (code === "invalid_type" ? this.#adviceFor(got) : undefined);
    const { text, params } = toExpectation(expected);
    const message = `expected ${text}, got ${shown}${advice ? `; ${advice}` : ""}`;
    return this.fail(
      code,
      message,
      code === "invalid_type" ? { ...params, received: kindOf(got) } : params,
    );
  }

  refuse(message: string): Invalid {
    return this.fail("custom", this.#secrets.appearIn(message) ? WITHHELD : message);
  }

  caught(thrown: unknown): Invalid {
    rethrowDefinitionError(thrown);
    const isNestedMapping = thrown instanceof MappingError && thrown.issues.length > 0;
    if (!isNestedMapping) return this.refuse(describeThrown(thrown));
    const mayShowSecret = this.#secretStart !== undefined || this.#secrets.appearIn(thrown.message);
    if (mayShowSecret) return this.fail("custom", WITHHELD);
    for (const issue of thrown.issues) this.#report(moveIssue(issue, this.#path));
    return INVALID;
  }

  exceed(limit: keyof Limits): never {
    const message = describeExcess(this.limits, limit);
    this.#limitIssue = { path: this.#shownPath(), code: "limit", message };
    throw LIMIT_PASSED;
  }

  #report(issue: Issue): Invalid {
    if (this.#issues.length >= this.#capacity) throw ENOUGH_ISSUES;
    if (this.#secretStart !== undefined) this.#secrets.markRedacted(issue);
    this.#issues.push(issue);
    this.#issuesEver++;
    return INVALID;
  }

  /** The keys inside a write-only value are part of that value. */
  #shownPath(): PathKey[] {
    return this.#path.slice(0, this.#secretStart);
  }

  #adviceFor(got: unknown): string | undefined {
    const isRoot = this.#path.length === 0;
    if (got === null && !isRoot) return "null needs t.nullable";
    const isText = looksLikeJsonText(got) || ArrayBuffer.isView(got);
    if (isRoot && isText && this.#direction === "read") return "use mapper.parse for JSON text";
    return got instanceof Promise ? "await it first" : undefined;
  }

  #describeEnd(thrown: unknown): string {
    if (thrown === ENOUGH_ISSUES) return describeExcess(this.limits, "maxIssues");
    if (isStackOverflow(thrown)) return STACK_OVERFLOW;
    throw thrown;
  }
}

export function isStackOverflow(thrown: unknown): boolean {
  return /call stack|too much recursion/i.test(describeThrown(thrown));
}
