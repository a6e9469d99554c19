import { DefinitionError } from "../errors/definition-error.js";
import type { Issue, IssueCode, PathKey, VariantIssues } from "../errors/issue.js";
import { type Codec, type Direction, INVALID, type Invalid, type Step } from "./codec.js";
import type { Limits } from "./limits.js";
import type { ObjectShape } from "../types/object/layout.js";
import { UnionMemo } from "./union-memo.js";

/** Generates the success path of a class; gives nothing where the runtime forbids that. */
export type Compile = (shape: ObjectShape, direction: Direction) => Step | undefined;

export interface WalkSettings {
  readonly limits: Limits;
  /** The output will be text, so a number may keep a spelling such as `1.50`. */
  readonly forText: boolean;
  readonly compile?: Compile | undefined;
}

export interface Outcome {
  readonly result: unknown;
  readonly issues: readonly Issue[];
}

/** What codecs call to visit their parts and to report bad data. */
export interface Walk extends WalkSettings {
  /** Whether issues are wanted. If not, a codec gives up at its first. */
  readonly explains: boolean;
  readonly unions: UnionMemo;

  /** Runs `step` on the part of the document at `key`. */
  visit(step: Step, input: unknown, key: PathKey, depth: number): unknown;
  at<T>(path: readonly PathKey[], action: () => T): T;
  /** Runs `action`, and keeps `secret` out of every message. */
  hiding<T>(secret: unknown, action: () => T): T;
  /** Runs `step`, and returns its issues in place of reporting them. */
  attempt(step: Step, input: unknown, depth: number): Outcome;
  /** Enters an array or an object, and returns the depth left for its parts. */
  descend(depth: number, codec?: Codec, container?: object): number | Invalid;

  /** A piece of the data, for a message: shortened, and only its kind if it is secret. */
  show(value: unknown): string;
  fail(code: IssueCode, message: string, variants?: readonly VariantIssues[]): Invalid;
  /** Reports "expected …, got …". */
  mismatch(expected: string, got: unknown, code?: IssueCode, hint?: string): Invalid;
  /** Reports a message that the user's code wrote. */
  refuse(message: string): Invalid;
  /** Reports what the user's code threw. */
  caught(thrown: unknown): Invalid;
  /** Ends the whole walk; no union goes on to another variant. */
  exceed(limit: keyof Limits): never;
}

const GIVE_UP = new Error("The quick walk met something that only the explaining walk handles.");
const NO_ISSUES: readonly Issue[] = [];

/**
 * The walk that every call tries first. It tracks no path and words no message, so good data pays
 * for neither. Whenever it fails or throws, the explaining walk starts over and decides.
 */
export class QuickWalk implements Walk {
  readonly explains = false;
  readonly unions = new UnionMemo();
  readonly limits: Limits;
  readonly forText: boolean;
  readonly compile: Compile | undefined;

  constructor({ limits, forText, compile }: WalkSettings) {
    this.limits = limits;
    this.forText = forText;
    this.compile = compile;
  }

  visit(step: Step, input: unknown, _key: PathKey, depth: number): unknown {
    return step(input, this, depth);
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
