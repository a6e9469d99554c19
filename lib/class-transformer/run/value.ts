import type { Container, Plan, Run } from "../contracts.js";
import { mapNative, nativeTypeOf } from "../mixing/native-value.js";
import { conversionOf } from "../plan/conversions.js";
import { mapList } from "./list.js";
import { mapObject } from "./object.js";
import { classOf } from "./class-of.js";

/** Decides what kind of value this is, and maps it as that. */
export function mapValue(
  run: Run,
  value: unknown,
  declaredPlan: Plan,
  existing: unknown,
  container: Container | undefined,
): unknown {
  if (value === null || value === undefined) return value;
  if (Array.isArray(value) || value instanceof Set)
    return mapList(run, value, declaredPlan, existing, container?.list);

  const isObject = typeof value === "object";
  const isMap = container?.isMap === true;
  if (!isMap) {
    const convert = conversionOf(value, declaredPlan.conversion);
    if (convert) return convert(value);
    if (isObject && isThenable(value))
      return mapPromise(run.fork(), value, declaredPlan, container);
  }

  const plan =
    declaredPlan.type || !isObject ? declaredPlan : planByClass(run, value, existing, declaredPlan);
  const nativeType = isMap ? undefined : nativeTypeOf(run, value, plan);
  if (nativeType) return mapNative(run, value, nativeType, existing);
  return isObject ? mapObject(run, value, plan, existing, isMap) : value;
}

/** Whether `await` would wait for it. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

function mapPromise(
  run: Run,
  promise: PromiseLike<unknown>,
  declaredPlan: Plan,
  container: Container | undefined,
): Promise<unknown> {
  // Not `Promise.resolve`, which would start a lazy thenable, such as a query, a tick later.
  return new Promise((resolve, reject) => void promise.then(resolve, reject)).then((value) =>
    mapValue(run, value, declaredPlan, undefined, container),
  );
}

/** With no declared type, an object's own class decides, or else that of what it is mapped into. */
function planByClass({ planner }: Run, value: object, existing: unknown, untyped: Plan): Plan {
  const own = classOf(value);
  // An object that only inherits from an array could make one of any length with a single key.
  if (own && own !== Object && own !== Array) return planner.planOf(own);
  return existing ? planner.planOf(classOf(existing)) : untyped;
}
