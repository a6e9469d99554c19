import type { Direction } from "../codec/walk.js";
import { looksLikeJsonText } from "../errors/describe.js";
import { isFormData } from "../json/value.js";

/** What probably went wrong, where a value is of the wrong type. */
export function adviceFor(got: unknown, isRoot: boolean, direction: Direction): string | undefined {
  if (got === null && !isRoot) return "null needs t.nullable";
  if (isRoot && direction === "read" && (looksLikeJsonText(got) || ArrayBuffer.isView(got)))
    return "use mapper.parse for JSON text";
  if (isRoot && isFormData(got)) return 'it needs coerce: "form"';
  return got instanceof Promise ? "await it first" : undefined;
}
