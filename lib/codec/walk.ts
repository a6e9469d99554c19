import type { Issue, IssueCode, PathKey, VariantIssues } from "../errors/issue.js";
import type { Expectation, IssueParams, Kind } from "../errors/params.js";
import type { MessageFunction, Wording } from "../errors/wording.js";
import type { Limits } from "./limits.js";
import type { UnionMemo } from "./union-memo.js";

/** What a step returns for bad data. Registered, since codecs of two copies may work together. */
export const INVALID: unique symbol = Symbol.for("classlike.invalid");
export type Invalid = typeof INVALID;

/** Maps one value, or gives `INVALID`. `depth` is how many more levels it may nest. */
export type Step = (input: unknown, walk: Walk, depth: number) => unknown;

export type Direction = "read" | "write";

export interface WalkSettings {
  readonly limits: Limits;
  /** The output will be text, so a number may keep a spelling such as `1.50`. */
  readonly forText: boolean;
  /** Whether generated code may run in place of the codecs. */
  readonly compiles?: boolean;
  /** The mapper's own wording of issues. */
  readonly message?: MessageFunction | undefined;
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
  /** The `message` of the field that is being mapped. Whoever sets it puts the outer one back. */
  wording: Wording | undefined;
  /** Set by a patch, which must see every object that is mapped. See `patchMappingOf`. */
  patch?: object | undefined;

  /** Runs `step` on the part of the document at `key`. */
  visit(step: Step, input: unknown, key: PathKey, depth: number): unknown;
  /** Visits each item, and gives all their results. */
  visitItems(step: Step, items: readonly unknown[], depth: number): unknown[] | Invalid;
  at<T>(path: readonly PathKey[], action: () => T): T;
  /** Runs `action`, and keeps `secret` out of every message. */
  hiding<T>(secret: unknown, action: () => T): T;
  /** Runs `step`, and returns its issues in place of reporting them. */
  attempt(step: Step, input: unknown, depth: number): Outcome;
  /** Enters an array or an object, and returns the depth left for its parts. */
  descend(depth: number, codec?: object, container?: object): number | Invalid;
  /** Counts digits that the document does not spell out, as those of `1e4000`, towards a limit. */
  expand(digits: number): void;

  /** Some keys of an object, for a hint. An object may have very many, so they are listed once. */
  sampleKeys(object: object): readonly string[];
  /** A piece of the data, for a message: shortened, and only its kind if it is secret. */
  show(value: unknown): string;
  fail(
    code: IssueCode,
    message: string,
    params?: IssueParams,
    variants?: readonly VariantIssues[],
  ): Invalid;
  /** Reports "expected …, got …". A plain kind, such as "a string", needs no params of its own. */
  mismatch(expected: Kind | Expectation, got: unknown, code?: IssueCode, hint?: string): Invalid;
  /** Reports a message that the user's code wrote. */
  refuse(message: string): Invalid;
  /** Reports what the user's code threw. */
  caught(thrown: unknown): Invalid;
  /** Ends the whole walk; no union goes on to another variant. */
  exceed(limit: keyof Limits): never;
}
