import type { Dictionary } from "../../json/value.js";
import type { Field, Plan, Run } from "../contracts.js";
import { isAssignable, mapMember, type ObjectMapping } from "./member.js";
import { isScalar, compiledOf } from "./compile.js";

/** Maps an object key by key. If `isMap`, the plan is that of the class of its values. */
export function mapObject(
  run: Run,
  value: object,
  plan: Plan,
  existing: unknown,
  isMap: boolean,
): unknown {
  run.checkDepth();
  run.ancestors?.add(value);
  const fields = isMap ? plan.entriesOf(value) : plan.propertiesOf(value);
  const input = value as Dictionary;
  const involvesMap = isMap || value instanceof Map;
  const compiled =
    fields === plan.listed && !existing && !involvesMap && compiledOf(plan, run.isWriting);

  let result: Dictionary;
  if (compiled) {
    result = compiled(run, input);
  } else {
    result = (existing || (isMap && !run.isWriting ? new Map() : new plan.Result())) as Dictionary;
    const mapping = { run, plan, input, result, isMap, isExisting: Boolean(existing) };
    mapFields(mapping, fields, involvesMap || result instanceof Map);
  }
  run.ancestors?.delete(value);
  return result;
}

function mapFields(mapping: ObjectMapping, fields: readonly Field[], involvesMap: boolean): void {
  const { run, input, result } = mapping;
  for (const field of fields) {
    const raw = input[field.from];
    if (!field.isVerbatim || !isScalar(raw) || involvesMap) mapMember(mapping, field, raw);
    else if (run.isWriting || isAssignable(mapping, field)) result[field.to] = raw;
  }
}
