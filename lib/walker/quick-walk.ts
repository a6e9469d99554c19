import type { Limits } from "../codec/limits.js";
import { UnionMemo } from "../codec/union-memo.js";
import {
  INVALID,
  type Invalid,
  type Outcome,
  type Step,
  type Walk,
  type WalkSettings,
} from "../codec/walk.js";
import { DefinitionError } from "../errors/definition-error.js";
import type { Issue, PathKey } from "../errors/issue.js";
import type { MessageFunction, Wording } from "../errors/wording.js";
import type { Skipping } from "./skipping.js";

const GIVE_UP = new Error("The quick walk met something that only the explaining walk handles.");
const NO_ISSUES: readonly Issue[] = [];

interface QuickSettings extends WalkSettings {
  /** Without it, the explaining walk visits every part itself: the same issues, found more slowly. */
  readonly Skipping?: typeof Skipping;
}

/**
 * The walk that every call tries first. It tracks no path and words no message, so good data pays
 * for neither. Whenever it fails or throws, the explaining walk starts over and decides.
 */
export class QuickWalk implements Walk {
  readonly explains = false;
  readonly patch = undefined;
  wording: Wording | undefined = undefined;
  readonly unions = new UnionMemo();
  readonly limits: Limits;
  readonly forText: boolean;
  readonly compiles: boolean;
  readonly message: MessageFunction | undefined;
  readonly Skipping: QuickSettings["Skipping"];

  constructor({ limits, forText, compiles = false, message, Skipping }: QuickSettings) {
    this.limits = limits;
    this.forText = forText;
    this.compiles = compiles;
    this.message = message;
    this.Skipping = Skipping;
  }

  /** For the items of a stream, whose issues are worded once they have their place in it. */
  withoutMessage(): QuickWalk {
    const { limits, forText, compiles, Skipping } = this;
    return new QuickWalk({ limits, forText, compiles, Skipping });
  }

  visit(step: Step, input: unknown, _key: PathKey, depth: number): unknown {
    return step(input, this, depth);
  }

  visitItems(step: Step, items: readonly unknown[], depth: number): unknown[] | Invalid {
    const results: unknown[] = [];
    for (let index = 0; index < items.length; index++) {
      const result = step(items[index], this, depth);
      if (result === INVALID) return INVALID;
      results.push(result);
    }
    return results;
  }

  at<T>(_path: readonly PathKey[], action: () => T): T {
    return action();
  }

  hiding<T>(_secret: unknown, action: () => T): T {
    return action();
  }

  attempt(step: Step, input: unknown, depth: number): Outcome {
    return { result: step(input, this, depth), issues: NO_ISSUES };
  }

  descend(depth: number): number {
    return depth > 0 ? depth - 1 : this.exceed();
  }

  /** One quick walk serves every call, so it cannot keep a count for the document. */
  expand(): never {
    return this.exceed();
  }

  sampleKeys(): readonly string[] {
    return [];
  }

  show(): string {
    return "";
  }

  fail(): Invalid {
    return INVALID;
  }

  mismatch(): Invalid {
    return INVALID;
  }

  refuse(): Invalid {
    return INVALID;
  }

  caught(thrown: unknown): Invalid {
    rethrowDefinitionError(thrown);
    return INVALID;
  }

  exceed(): never {
    throw GIVE_UP;
  }
}

/** A conversion that calls the mapper with a bad class has a bug, whatever the data. */
export function rethrowDefinitionError(thrown: unknown): void {
  if (thrown instanceof DefinitionError) throw thrown;
}
