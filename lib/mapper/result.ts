import type { Issue } from "../errors/issue.js";
import { MappingError } from "../errors/mapping-error.js";
import { withReasons } from "../errors/sentence.js";

/** What the `try` forms return in place of throwing a `MappingError`. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: MappingError };

export function toResult<T>(action: () => T): Result<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (!(error instanceof MappingError)) throw error;
    // Its frames would keep alive all that their functions can see, the whole text among it.
    error.stack = String(error);
    return { ok: false, error };
  }
}

/** A failure whose error has no stack frames. To capture them costs more than to find the issues. */
export function failure(headline: string, issues: readonly Issue[]): Result<never> {
  const { stackTraceLimit } = Error as { stackTraceLimit?: number };
  const isSet = stackTraceLimit !== undefined && Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return { ok: false, error: new MappingError(headline, issues) };
  } finally {
    if (isSet) Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

/** A result as a Standard Schema's `validate` gives it. Its users show only paths and messages. */
export function toStandardResult<T>(result: Result<T>) {
  return result.ok ? { value: result.value } : { issues: result.error.issues.map(withReasons) };
}
