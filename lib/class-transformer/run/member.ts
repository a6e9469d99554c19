// The way of one member, from the object being mapped to its result.
import { type Dictionary, getKey } from "../../json/value.js";
import type { Field, Container, Plan, Run } from "../contracts.js";
import { isReadOnly } from "../plan/field.js";
import type { AnyClass } from "../types.js";
import { existingAt } from "./existing.js";
import { typeOfSingle } from "./subtypes.js";

/** An object being mapped, and its result. */
export interface ObjectMapping {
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
export function mapMember(mapping: ObjectMapping, field: Field, raw: unknown): void {
  const value = resultOf(
    mapping,
    field,
    raw,
    mapping.run.isWriting || isAssignable(mapping, field),
  );
  if (value === OMITTED) return;
  if (mapping.result instanceof Map) mapping.result.set(field.to, value);
  else mapping.result[field.to] = value;
}

/** Whether an instance may be given this field. Data replaces none of its methods. */
export function isAssignable({ result, isExisting, isMap }: ObjectMapping, field: Field): boolean {
  const isOfOtherClass = isExisting || isMap;
  if (isOfOtherClass ? isReadOnly(result.constructor, field.to) : field.isReadOnly) return false;
  return typeof result[field.to] !== "function";
}

/** What to assign for one field, or `OMITTED`. */
export function resultOf(
  mapping: ObjectMapping,
  field: Field,
  raw: unknown,
  mayAssign: boolean,
): unknown {
  const { run } = mapping;
  const value = run.isReading ? raw : valueOf(mapping, field, raw);
  // Even for a field that goes no further, since a discriminator changes the input.
  const type = typeOf(mapping, field, raw, value);
  if (!mayAssign) return OMITTED;

  let outcome: unknown;
  if (run.ancestors?.has(value)) {
    if (!run.isCopying) return OMITTED;
    outcome = transform(mapping, field, value);
  } else if (run.isWriting) {
    const chosen =
      field.transforms.length === 0 ? value : transformOutgoing(mapping, field, raw, value);
    outcome = visit(mapping, field, chosen, type, containerOf(mapping, field, raw, value));
  } else if (value === undefined && run.options.exposeDefaultValues) {
    outcome = mapping.result[field.to];
  } else {
    const mapped = visit(mapping, field, value, type, containerOf(mapping, field, raw, value));
    outcome = transform(mapping, field, mapped);
  }
  return outcome === undefined && !run.options.exposeUnsetFields ? OMITTED : outcome;
}

function valueOf({ input }: ObjectMapping, { from }: Field, raw: unknown): unknown {
  if (input instanceof Map) return input.get(from);
  return typeof raw === "function" ? raw.call(input) : raw;
}

function typeOf(
  mapping: ObjectMapping,
  field: Field,
  raw: unknown,
  value: unknown,
): AnyClass | undefined {
  if (mapping.isMap) return mapping.plan.type;
  const { declared } = field;
  if (!declared) return field.implicitType ?? targetMapType(mapping, field);

  const type = declared.typeFunction
    ? declared.typeFunction({
        newObject: mapping.result,
        object: mapping.input,
        property: field.member,
      })
    : (declared.reflectedType as AnyClass | undefined);
  if (!field.isUnion) return type;
  // In an array, each item has a type of its own.
  return Array.isArray(raw) ? undefined : typeOfSingle(mapping.run, value, declared, type);
}

function targetMapType({ run, plan }: ObjectMapping, { member }: Field): AnyClass | undefined {
  if (!run.options.targetMaps || !plan.type) return undefined;
  return run.options.targetMaps.findLast(
    ({ target, properties }) => target === plan.type && getKey(properties, member),
  )?.properties[member];
}

function containerOf(
  mapping: ObjectMapping,
  field: Field,
  raw: unknown,
  value: unknown,
): Container | undefined {
  const declared = mapping.isMap ? undefined : field.declared;
  const isMap = value instanceof Map || declared?.reflectedType === Map;
  const list = Array.isArray(raw) ? declared : undefined;
  return isMap || list ? { isMap, list } : undefined;
}

function visit(
  { run, result, isExisting }: ObjectMapping,
  field: Field,
  value: unknown,
  type: AnyClass | undefined,
  container: Container | undefined,
): unknown {
  if (!field.lastPlan || field.lastPlan.type !== type) field.lastPlan = run.planner.planOf(type);
  const existing = isExisting ? existingAt(result, field.from) : undefined;
  return run.visit(field.from, value, field.lastPlan, existing, container);
}

/** Transforms see a method, not its `value`. A result that the member holds counts as no change. */
function transformOutgoing(
  mapping: ObjectMapping,
  field: Field,
  raw: unknown,
  value: unknown,
): unknown {
  const transformed = transform(mapping, field, raw);
  return transformed === mapping.input[field.from] ? value : transformed;
}

function transform(
  { run, input }: ObjectMapping,
  { transforms, member }: Field,
  initial: unknown,
): unknown {
  if (transforms.length === 0) return initial;
  const rest = { key: member, obj: input, type: run.direction, options: run.options };
  return transforms.reduce<unknown>(
    (value, entry) => entry.transformFn({ value, ...rest }),
    initial,
  );
}
