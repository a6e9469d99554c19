import type { Container, Plan, Run } from "../contracts.js";
import { hasDiscriminator } from "../storage/conditions.js";
import type { ClassConstructor, TypeMetadata } from "../types.js";
import { existingAt } from "./existing.js";
import { typeOfItem } from "./subtypes.js";

type List = unknown[] | Set<unknown>;

const MAP_CONTAINER: Container = { isMap: true, list: undefined };

/** Maps an array or a set. `declared` is the `@Type` of the member that holds it. */
export function mapList(
  run: Run,
  list: List,
  declaredPlan: Plan,
  existing: unknown,
  declared: TypeMetadata | undefined,
): List {
  run.checkDepth();
  const results = run.isReading ? createList(declared?.reflectedType) : [];
  const union = hasDiscriminator(declared) && declared;
  const items = Array.isArray(list) ? list : [...list];

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item === undefined && !(index in items)) continue;
    if (run.ancestors?.has(item)) {
      if (run.isCopying) append(results, item);
      continue;
    }
    const plan = union ? run.planner.planOf(typeOfItem(run, item, union, results)) : declaredPlan;
    // The key of an item of a set is that item.
    const into = existing ? existingAt(existing, items === list ? index : item) : undefined;
    append(
      results,
      run.visit(index, item, plan, into, item instanceof Map ? MAP_CONTAINER : undefined),
    );
  }
  return results;
}

/** An instance of the member's own type if that can take items, as a set or a subclass can. */
function createList(type: unknown): List {
  if (!type || type === Array) return [];
  const list = new (type as ClassConstructor<object>)();
  return list instanceof Set || "push" in list ? (list as List) : [];
}

function append(list: List, item: unknown): void {
  if (list instanceof Set) list.add(item);
  else list.push(item);
}
