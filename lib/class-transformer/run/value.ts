import { mapNative, nativeTypeOf } from "../mixing/native-value.js";
import { conversionOf } from "../plan/conversions.js";
import type { Plan } from "../plan/plan.js";
import { mapList } from "./list.js";
import { mapObject } from "./object.js";
import { classOf } from "./own-class.js";
import type { Holding, Run } from "./run.js";

/** Decides what kind of value this is, and maps it as that. `asked` is for its declared type. */
export function mapValue(
  run: Run,
  value: unknown,
  asked: Plan,
  existing: unknown,
  holding: Holding | undefined,
): unknown {
  if (value === null || value === undefined) return value;
  if (Array.isArray(value) || value instanceof Set)
    return mapList(run, value, asked, existing, holding?.list);

  const isObject = typeof value === "object";
  const isMap = holding?.isMap === true;
  if (!isMap) {
    const convert = conversionOf(value, asked.conversion);
    if (convert) return convert(value);
    if (isObject && isThenable(value)) return mapLater(run.fork(), value, asked, holding);
  }

  const plan = asked.type || !isObject ? asked : planByClass(run, value, existing, asked);
  const nativeType = isMap ? undefined : nativeTypeOf(run, value, plan);
  if (nativeType) return mapNative(run, value, nativeType, existing);
  return isObject ? mapObject(run, value, plan, existing, isMap) : value;
}

/** Whether `await` would wait for it. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

function mapLater(
  run: Run,
  promise: PromiseLike<unknown>,
  asked: Plan,
  holding: Holding | undefined,
): Promise<unknown> {
  // Not `Promise.resolve`, which would start a lazy thenable, such as a query, a tick later.
  return new Promise((resolve, reject) => void promise.then(resolve, reject)).then((value) =>
    mapValue(run, value, asked, undefined, holding),
  );
}

/** With no declared type, an object's own class decides, or else that of what it is mapped into. */
function planByClass({ planner }: Run, value: object, existing: unknown, untyped: Plan): Plan {
  const own = classOf(value);
  // An object that only inherits from an array could make one of any length with a single key.
  if (own && own !== Object && own !== Array) return planner.planOf(own);
  return existing ? planner.planOf(classOf(existing)) : untyped;
}
