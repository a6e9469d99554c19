// The way of one member, from the object being mapped to its result.
import { type Dictionary, getKey } from "../../json/value.js";
import { type Field, isReadOnly } from "../plan/field.js";
import type { Plan } from "../plan/plan.js";
import type { AnyClass } from "../types.js";
import { existingAt } from "./existing.js";
import type { Holding, Run } from "./run.js";
import { typeOfSingle } from "./subtypes.js";

/** An object being mapped, and its result. */
export interface Pair {
  readonly run: Run;
  readonly plan: Plan;
  readonly input: Dictionary;
  readonly result: Dictionary;
  /** The input is treated as a map, and the plan is that of the class of its values. */
  readonly isMap: boolean;
  /** The result is the caller's, so its members are mapped into as well. */
  readonly isExisting: boolean;
}

/** Stands for a value that is not to be assigned. */
export const OMITTED = Symbol("omitted");

/** Maps and assigns one field. `raw` is the input's property, which may be a method to call. */
export function mapMember(pair: Pair, field: Field, raw: unknown): void {
  const value = resultOf(pair, field, raw, pair.run.isWriting || accepts(pair, field));
  if (value === OMITTED) return;
  if (pair.result instanceof Map) pair.result.set(field.to, value);
  else pair.result[field.to] = value;
}

/** Whether an instance may be given this field. Data replaces none of its methods. */
export function accepts({ result, isExisting, isMap }: Pair, field: Field): boolean {
  const isOfOtherClass = isExisting || isMap;
  if (isOfOtherClass ? isReadOnly(result.constructor, field.to) : field.isReadOnly) return false;
  return typeof result[field.to] !== "function";
}

/** What to assign for one field, or `OMITTED`. */
export function resultOf(pair: Pair, field: Field, raw: unknown, isAccepted: boolean): unknown {
  const { run } = pair;
  const value = run.isReading ? raw : valueOf(pair, field, raw);
  // Even for a field that goes no further, since a discriminator changes the input.
  const type = typeOf(pair, field, raw, value);
  if (!isAccepted) return OMITTED;

  let outcome: unknown;
  if (run.open?.has(value)) {
    if (!run.isCopying) return OMITTED;
    outcome = transform(pair, field, value);
  } else if (run.isWriting) {
    const chosen =
      field.transforms.length === 0 ? value : transformOutgoing(pair, field, raw, value);
    outcome = visit(pair, field, chosen, type, holdingOf(pair, field, raw, value));
  } else if (value === undefined && run.options.exposeDefaultValues) {
    outcome = pair.result[field.to];
  } else {
    const mapped = visit(pair, field, value, type, holdingOf(pair, field, raw, value));
    outcome = transform(pair, field, mapped);
  }
  return outcome === undefined && !run.options.exposeUnsetFields ? OMITTED : outcome;
}

function valueOf({ input }: Pair, { from }: Field, raw: unknown): unknown {
  if (input instanceof Map) return input.get(from);
  return typeof raw === "function" ? raw.call(input) : raw;
}

function typeOf(pair: Pair, field: Field, raw: unknown, value: unknown): AnyClass | undefined {
  if (pair.isMap) return pair.plan.type;
  const { declared } = field;
  if (!declared) return field.implicitType ?? targetMapType(pair, field);

  const type = declared.typeFunction
    ? declared.typeFunction({ newObject: pair.result, object: pair.input, property: field.member })
    : (declared.reflectedType as AnyClass | undefined);
  if (!field.isUnion) return type;
  // In an array, each item has a type of its own.
  return Array.isArray(raw) ? undefined : typeOfSingle(pair.run, value, declared, type);
}

function targetMapType({ run, plan }: Pair, { member }: Field): AnyClass | undefined {
  if (!run.options.targetMaps || !plan.type) return undefined;
  return run.options.targetMaps.findLast(
    ({ target, properties }) => target === plan.type && getKey(properties, member),
  )?.properties[member];
}

function holdingOf(pair: Pair, field: Field, raw: unknown, value: unknown): Holding | undefined {
  const declared = pair.isMap ? undefined : field.declared;
  const isMap = value instanceof Map || declared?.reflectedType === Map;
  const list = Array.isArray(raw) ? declared : undefined;
  return isMap || list ? { isMap, list } : undefined;
}

function visit(
  { run, result, isExisting }: Pair,
  field: Field,
  value: unknown,
  type: AnyClass | undefined,
  holding: Holding | undefined,
): unknown {
  if (!field.lastPlan || field.lastPlan.type !== type) field.lastPlan = run.planner.planOf(type);
  const existing = isExisting ? existingAt(result, field.from) : undefined;
  return run.visit(field.from, value, field.lastPlan, existing, holding);
}

/** Transforms see a method, not its `value`. A result that the member holds counts as no change. */
function transformOutgoing(pair: Pair, field: Field, raw: unknown, value: unknown): unknown {
  const transformed = transform(pair, field, raw);
  return transformed === pair.input[field.from] ? value : transformed;
}

function transform({ run, input }: Pair, { transforms, member }: Field, initial: unknown): unknown {
  if (transforms.length === 0) return initial;
  const rest = { key: member, obj: input, type: run.direction, options: run.options };
  return transforms.reduce<unknown>(
    (value, entry) => entry.transformFn({ value, ...rest }),
    initial,
  );
}
