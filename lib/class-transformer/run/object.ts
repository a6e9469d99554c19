import type { Dictionary } from "../../json/value.js";
import type { Field } from "../plan/field.js";
import type { Plan } from "../plan/plan.js";
import { accepts, mapMember, type Pair } from "./member.js";
import type { Run } from "./run.js";
import { isScalar, unrolled } from "./unroll.js";

/** Maps an object key by key. If `isMap`, the plan is that of the class of its values. */
export function mapObject(
  run: Run,
  value: object,
  plan: Plan,
  existing: unknown,
  isMap: boolean,
): unknown {
  run.checkDepth();
  run.open?.add(value);
  const fields = isMap ? plan.entriesOf(value) : plan.propertiesOf(value);
  const input = value as Dictionary;
  const involvesMap = isMap || value instanceof Map;
  const fill = fields === plan.listed && !existing && !involvesMap && unrolled(plan, run.isWriting);

  let result: Dictionary;
  if (fill) {
    result = fill(run, input);
  } else {
    result = (existing || (isMap && !run.isWriting ? new Map() : new plan.Result())) as Dictionary;
    const pair = { run, plan, input, result, isMap, isExisting: Boolean(existing) };
    mapFields(pair, fields, involvesMap || result instanceof Map);
  }
  run.open?.delete(value);
  return result;
}

function mapFields(pair: Pair, fields: readonly Field[], involvesMap: boolean): void {
  const { run, input, result } = pair;
  for (const field of fields) {
    const raw = input[field.from];
    if (!field.isVerbatim || !isScalar(raw) || involvesMap) mapMember(pair, field, raw);
    else if (run.isWriting || accepts(pair, field)) result[field.to] = raw;
  }
}
