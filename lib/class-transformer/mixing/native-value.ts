// A `@Prop` class, met in a call of class-transformer's functions.
import { isJsonObject, setKey } from "../../json/value.js";
import { lineageOf, ownRecordOf } from "../../model/registry.js";
import type { Plan, Run } from "../contracts.js";
import { classOf } from "../run/class-of.js";
import type { AnyClass } from "../types.js";

/** The native class that takes this value over from `plan`, if any does. */
export function nativeTypeOf(run: Run, value: unknown, plan: Plan): AnyClass | undefined {
  if (plan.isNative) {
    // A copy through JSON would lose the fields that go only one way, so it is made key by key.
    const isCopied = run.isCopying && !isEnum(plan.type as AnyClass);
    return isCopied ? undefined : plan.type;
  }
  if (!run.isWriting || !plan.type) return undefined;
  // Written by the rules of another class, a native instance would give away all its members.
  const own = classOf(value as object);
  return own !== plan.type && run.planner.planOf(own).isNative ? own : undefined;
}

/** Maps a value by the rules of a native class. */
export function mapNative(run: Run, value: unknown, type: AnyClass, existing: unknown): unknown {
  if (run.isReading) {
    // The input may hold instances already, which are in no wire form to be read from.
    if (value instanceof type) return value;
    return run.native.read(run, value, type, existing instanceof type ? existing : undefined);
  }
  if (run.isCopying) return value;

  // With no type, a variant is written through its base class, and so gets its tag.
  const json = run.native.write(run, value, classOf(value as object) === type ? undefined : type);
  if (!isJsonObject(json)) return json;
  const tagged = run.tags?.has(value) ? { ...json, ...run.tags.get(value) } : json;
  if (!isJsonObject(existing)) return tagged;
  for (const [key, each] of Object.entries(tagged)) setKey(existing, key, each);
  return existing;
}

/** The values of an enum are compared by identity, so they are their own copies. */
function isEnum(type: AnyClass): boolean {
  return lineageOf(type).some((each) => ownRecordOf(each)?.enumLike);
}
