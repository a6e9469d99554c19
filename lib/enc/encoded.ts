import { describeValue } from "../errors/describe.js";
import type { IssueCode } from "../errors/issue.js";
import { MappingError } from "../errors/mapping-error.js";

// A symbol, so that no parsed data can pass for it; registered, so that two copies agree.
const TEXT: unique symbol = Symbol.for("classlike.encoded");

/** One valid JSON value. It never changes, so it can be built once and used in many documents. */
export interface Encoded {
  readonly [TEXT]: string;
}

/** `compact` must be valid JSON with no white space outside its strings. */
export function encoded(compact: string): Encoded {
  return Object.freeze({ [TEXT]: compact, toJSON: refuseBuiltIn });
}

export function textOf(builder: string, json: Encoded): string {
  const text = (json as Partial<Encoded> | null | undefined)?.[TEXT];
  return text ?? mismatch(builder, "the result of a builder, such as enc.text(…)", json);
}

export function refuse(builder: string, code: IssueCode, message: string): never {
  throw new MappingError(`Cannot write enc.${builder}`, [{ path: [], code, message }]);
}

export function mismatch(
  builder: string,
  expected: string,
  got: unknown,
  code: IssueCode = "invalid_type",
): never {
  return refuse(builder, code, `expected ${expected}, got ${describeValue(got)}`);
}

function refuseBuiltIn(): never {
  throw new TypeError("JSON.stringify cannot write what enc has built; use enc.stringify.");
}
