/** Bounds on the work that one document can cause. Past one comes a `MappingError`. */
export interface Limits {
  /** Levels of nested arrays and objects. Default 512. */
  readonly maxDepth: number;
  /** UTF-8 bytes in one document or one streamed item. Default 256 MiB. */
  readonly maxBytes: number;
  /** Issues in one error. Default 100. */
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

export const STACK_OVERFLOW = "is nested deeper than the call stack allows (limits.maxDepth)";

export function describeExcess(limits: Limits, name: keyof Limits): string {
  return `${EXCESSES[name](limits[name])} (limits.${name})`;
}
