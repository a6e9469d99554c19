import type { Direction } from "../codec/walk.js";
import { describeKind, looksLikeJsonText } from "../errors/describe.js";
import { type Issue, withParams } from "../errors/issue.js";
import { kindOf } from "../errors/params.js";
import { builtInName, isFormData } from "../json/value.js";

/** What probably went wrong, where a value is of the wrong type. */
export function adviceFor(got: unknown, isRoot: boolean, direction: Direction): string | undefined {
  if (got === null && !isRoot) return "null needs t.nullable";
  if (isRoot && direction === "read" && (looksLikeJsonText(got) || ArrayBuffer.isView(got)))
    return "use mapper.parse for JSON text";
  if (isRoot && isFormData(got)) return 'it needs coerce: "form"';
  return got instanceof Promise || (isRoot && direction === "read")
    ? adviceForPending(got)
    : undefined;
}

/** The issue of a call that wants JSON text, and is given something else. */
export function notTextIssue(got: unknown): Issue {
  const advice = adviceForPending(got) ?? "use mapper.fromJSON for parsed JSON";
  const message = `expected JSON text or its bytes, got ${describeKind(got)}; ${advice}`;
  const params = { expected: "JSON text", received: kindOf(got) };
  return withParams({ path: [], code: "invalid_type", message }, params);
}

function adviceForPending(got: unknown): string | undefined {
  if (got instanceof Promise) return "await it first";
  const hasBody = ["Request", "Response", "Blob", "File"].includes(builtInName(got));
  return hasBody ? "await its text(), and give that to mapper.parse" : undefined;
}
