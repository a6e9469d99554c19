import { describeThrown } from "../errors/describe.js";
import { type Issue, type PathKey, withParams } from "../errors/issue.js";
import type { IssueParams } from "../errors/params.js";

/** Bounds on the work that one document can cause. Past one comes a `MappingError`. */
export interface Limits {
  /** Levels of nested arrays and objects. Default 512. */
  readonly maxDepth: number;
  /** UTF-8 bytes in one document or one streamed item. Default 256 MiB. */
  readonly maxBytes: number;
  /** Issues in one error, those of unions' variants included. Default 100. */
  readonly maxIssues: number;
  /** Digits in a bigint or another exact number. Default 4,300. */
  readonly maxDigits: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxDepth: 512,
  maxBytes: 256 * 1024 * 1024,
  maxIssues: 100,
  maxDigits: 4300,
};

const EXCESSES: Record<keyof Limits, (limit: number) => string> = {
  maxDepth: (limit) => `is nested more than ${limit} levels deep`,
  maxBytes: (limit) => `is longer than ${limit} bytes`,
  maxIssues: (limit) => `has more than ${limit} issues; the rest was not checked`,
  maxDigits: (limit) => `has more than ${limit} digits`,
};

/** A limit that was passed, in words and as facts. */
export interface Excess {
  readonly message: string;
  readonly params: IssueParams;
}

export const STACK_OVERFLOW: Excess = {
  message: "is nested deeper than the call stack allows (limits.maxDepth)",
  params: { limit: "maxDepth", reason: "call-stack" },
};

export function excessOf(limits: Limits, limit: keyof Limits): Excess {
  return { message: describeExcess(limits, limit), params: { limit, max: limits[limit] } };
}

export function describeExcess(limits: Limits, name: keyof Limits): string {
  return `${EXCESSES[name](limits[name])} (limits.${name})`;
}

export function limitIssue({ message, params }: Excess, path: readonly PathKey[] = []): Issue {
  return withParams({ path, code: "limit", message }, params);
}

export function isStackOverflow(thrown: unknown): boolean {
  return /call stack|too much recursion/i.test(describeThrown(thrown));
}

/** In one document, exponents may add as many digits as this many of the longest numbers have. */
const EXPANDED_NUMBERS = 100;

export function expansionExcess({ maxDigits }: Limits, digits: number): Excess | undefined {
  const max = maxDigits * EXPANDED_NUMBERS;
  if (digits <= max) return undefined;
  const message = `brings the digits that large exponents add to more than ${max} (limits.maxDigits)`;
  return { message, params: { limit: "maxDigits", max, reason: "exponents" } };
}
