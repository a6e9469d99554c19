import type { Codec } from "../codec/codec.js";
import { excessOf, expansionExcess, type Limits } from "../codec/limits.js";
import { holdsSecrets } from "../codec/traits.js";
import { UnionMemo } from "../codec/union-memo.js";
import {
  type Direction,
  INVALID,
  type Invalid,
  type Outcome,
  type Step,
  type Walk,
} from "../codec/walk.js";
import { describeKind, describeThrown, describeValue, shorten } from "../errors/describe.js";
import {
  type Issue,
  type IssueCode,
  moveIssue,
  type PathKey,
  type VariantIssues,
  withParams,
} from "../errors/issue.js";
import { MappingError } from "../errors/mapping-error.js";
import {
  type Expectation,
  type IssueParams,
  type Kind,
  kindOf,
  toExpectation,
} from "../errors/params.js";
import type { Wording } from "../errors/wording.js";
import { adviceFor } from "./advice.js";
import { Ancestors } from "./ancestors.js";
import { Collector, ENOUGH_ISSUES } from "./collector.js";
import { finish, type UserText, withheld } from "./finishing.js";
import { type QuickWalk, rethrowDefinitionError } from "./quick-walk.js";
import { Secrets, StoredSecret } from "./secrets.js";
import type { Skipping } from "./skipping.js";

const MAX_SAMPLED_KEYS = 100;
const MAX_SCREENED_CHARACTERS = 1000;

/** The reference: it defines what is valid, and words every issue. One serves one call. */
export class ExplainingWalk implements Walk {
  readonly explains = true;
  readonly unions = new UnionMemo();
  readonly limits: Limits;
  readonly forText: boolean;
  patch: object | undefined = undefined;
  wording: Wording | undefined = undefined;

  readonly #path: PathKey[] = [];
  readonly #ancestors = new Ancestors();
  readonly #collector: Collector;
  #expandedDigits = 0;
  #sample: { readonly object: object; readonly keys: readonly string[] } | undefined;

  readonly #secrets = new Secrets();
  /** The length of the path to the write-only field that the walk is in, if any. */
  #secretStart: number | undefined;
  readonly #skipping: Skipping | undefined;

  constructor(
    private readonly root: Codec,
    private readonly direction: Direction,
    quick: QuickWalk,
  ) {
    this.limits = quick.limits;
    this.forText = quick.forText;
    this.#skipping = quick.Skipping && new quick.Skipping(this, quick, root, this.#path);
    this.#collector = new Collector(this.limits);
  }

  run(step: Step, input: unknown): Outcome {
    const { issues } = this.#collector;
    try {
      const result = step(input, this, this.limits.maxDepth);
      if (result !== INVALID) return { result, issues };
    } catch (thrown) {
      issues.push(this.#collector.issueOfEnd(thrown));
    }
    try {
      return { result: INVALID, issues: this.#finish(issues) };
    } catch (thrown) {
      // Issues that could not be screened must not go out.
      return { result: INVALID, issues: [this.#collector.issueOfEnd(thrown)] };
    }
  }

  visit(step: Step, input: unknown, key: PathKey, depth: number): unknown {
    if (this.#skipping) {
      const skipped = this.#skipping.enter(step, input, key, depth);
      if (skipped !== INVALID) return skipped;
    }
    this.#path.push(key);
    return this.#leave(step(input, this, depth));
  }

  visitItems(step: Step, items: readonly unknown[], depth: number): unknown[] | Invalid {
    const results = new Array<unknown>(items.length);
    let isValid = true;
    for (let index = 0; index < items.length; index++) {
      index = this.#skipping?.enterItems(step, items, index, results, depth) ?? index;
      this.#path.push(index);
      results[index] = this.#leave(step(items[index], this, depth));
      if (results[index] === INVALID) isValid = false;
    }
    return isValid ? results : INVALID;
  }

  at<T>(path: readonly PathKey[], action: () => T): T {
    for (const key of path) this.#path.push(key);
    this.#skipping?.skipped.mark();
    const result = action();
    this.#skipping?.skipped.mark();
    for (let count = path.length; count > 0; count--) this.#path.pop();
    return result;
  }

  hiding<T>(secret: unknown, action: () => T): T {
    const outer = this.#secretStart;
    this.#secrets.add(secret);
    if (this.#collector.variant && !(secret instanceof StoredSecret))
      this.#secrets.addPlace(this.#path);
    this.#secretStart ??= this.#path.length;
    const result = action();
    this.#secretStart = outer;
    return result;
  }

  attempt(step: Step, input: unknown, depth: number): Outcome {
    const issues: Issue[] = [];
    const leave = this.#enterVariant(issues);
    let result: unknown = INVALID;
    try {
      result = step(input, this, depth);
    } catch (thrown) {
      if (thrown !== ENOUGH_ISSUES) throw thrown;
    }
    leave();
    return { result, issues };
  }

  descend(depth: number, codec?: object, container?: object): number | Invalid {
    if (depth <= 0) this.exceed("maxDepth");
    if (container) this.#skipping?.noteExplained(container);
    if (this.#ancestors.open(this.limits.maxDepth - depth, codec, container)) return depth - 1;
    return this.fail("cycle", "contains itself, which JSON cannot express");
  }

  expand(digits: number): void {
    const excess = expansionExcess(this.limits, (this.#expandedDigits += digits));
    if (excess) this.#collector.end(excess, this.#shownPath());
  }

  sampleKeys(object: object): readonly string[] {
    if (this.#sample?.object !== object)
      this.#sample = { object, keys: Object.keys(object).slice(0, MAX_SAMPLED_KEYS) };
    return this.#sample.keys;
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
    const path = this.#shownPath();
    const issue = variants ? { path, code, message, variants } : { path, code, message };
    if (code !== "custom") return this.#report(withParams(issue, params));
    if (this.#secrets.count > 0 || holdsSecrets(this.root))
      issue.message = shorten(message, MAX_SCREENED_CHARACTERS);
    return this.#report(withParams(issue, params), this.#userText(issue));
  }

  mismatch(
    expected: Kind | Expectation,
    got: unknown,
    code: IssueCode = "invalid_type",
    hint?: string,
  ): Invalid {
    const { text, params } = toExpectation(expected);
    const isOfType = code === "invalid_type";
    const advice = hint ?? (isOfType && adviceFor(got, this.#path.length === 0, this.direction));
    const message = `expected ${text}, got ${this.show(got)}${advice ? `; ${advice}` : ""}`;
    return this.fail(code, message, isOfType ? { ...params, received: kindOf(got) } : params);
  }

  refuse(message: string): Invalid {
    return this.fail("custom", message);
  }

  caught(thrown: unknown): Invalid {
    rethrowDefinitionError(thrown);
    const isNestedMapping = thrown instanceof MappingError && thrown.issues.length > 0;
    if (!isNestedMapping) return this.refuse(describeThrown(thrown));
    if (this.#secretStart !== undefined) return this.#report(withheld(this.#shownPath()));
    const userText = this.#userText(thrown);
    for (const issue of thrown.issues) this.#report(moveIssue(issue, this.#path), userText);
    return INVALID;
  }

  exceed(limit: keyof Limits): never {
    return this.#collector.end(excessOf(this.limits, limit), this.#shownPath());
  }

  #leave(result: unknown): unknown {
    this.#path.pop();
    this.#skipping?.leave(result);
    return result;
  }

  /** Gives the function that restores the walk, from wherever in the variant it has stopped. */
  #enterVariant(issues: Issue[]): () => void {
    const { wording } = this;
    const outer = {
      variant: this.#collector.variant,
      length: this.#path.length,
      secret: this.#secretStart,
    };
    this.#collector.startVariant(issues);
    this.wording = undefined;
    const leaveVariant = this.#skipping?.enterVariant();
    return () => {
      leaveVariant?.();
      this.wording = wording;
      this.#collector.variant = outer.variant;
      this.#path.length = outer.length;
      this.#secretStart = outer.secret;
    };
  }

  #report(issue: Issue, userText?: UserText): Invalid {
    const [isInSecret, wording] = [this.#secretStart !== undefined, this.wording];
    const isPlain = !isInSecret && wording === undefined && !userText;
    this.#collector.add(issue, isPlain ? undefined : { isInSecret, wording, userText });
    return INVALID;
  }

  #userText({ message }: { readonly message: string }): UserText {
    const skipped = this.#skipping?.skippedInPart() ?? ([0, 0] as const);
    return { text: message, secretCount: this.#secrets.count, path: this.#shownPath(), skipped };
  }

  /** The keys inside a write-only value are part of that value. */
  #shownPath(): PathKey[] {
    return this.#path.slice(0, this.#secretStart);
  }

  #finish(issues: readonly Issue[]): readonly Issue[] {
    const findings = {
      origins: this.#collector.origins,
      secrets: this.#secrets,
      skipped: this.#skipping?.skipped,
    };
    return finish(issues, findings, (step, input, path, depth) => {
      this.#skipping?.stop();
      [this.#secretStart, this.#path.length] = [undefined, 0];
      this.#ancestors.clear();
      this.at(path, () => this.attempt(step, input, depth));
    });
  }
}
