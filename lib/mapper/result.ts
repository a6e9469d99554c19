import { MappingError } from "../errors/mapping-error.js";
import { withReasons } from "../errors/sentence.js";

/** What the `try` forms return in place of throwing a `MappingError`. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: MappingError };

export function toResult<T>(action: () => T): Result<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (error instanceof MappingError) return { ok: false, error };
    throw error;
  }
}

/** A result as a Standard Schema's `validate` gives it. Its users show only paths and messages. */
export function toStandardResult<T>(result: Result<T>) {
  return result.ok ? { value: result.value } : { issues: result.error.issues.map(withReasons) };
}
