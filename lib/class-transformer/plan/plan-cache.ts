import type { Plan, Planner } from "../contracts.js";
import { defaultMetadataStorage as storage } from "../storage/storage.js";
import type { TransformationType } from "../transformation-type.js";
import type { AnyClass, ClassTransformOptions } from "../types.js";
import { ClassPlan } from "./class-plan.js";
import { keyOf, type Settings, settingsOf } from "./settings.js";

// Groups and versions may come from a request, so their combinations must not fill the memory.
const MAX_PLANNERS = 256;

const planners = new Map<number | string, Planner>();

/** The plans for one combination of settings, kept until the storage changes. */
class PlanCache implements Planner {
  readonly #settings: Settings;
  readonly #untyped: Plan;
  #plans = new WeakMap<AnyClass, Plan>();
  #revision = storage.revision;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#untyped = new ClassPlan(undefined, settings);
  }

  planOf(type: AnyClass | undefined): Plan {
    // JavaScript callers name types such as "string", which convert nothing.
    if (!type || (typeof type !== "function" && typeof type !== "object")) return this.#untyped;
    // Not just once a call: the function in a `@Type` may load or decorate classes.
    if (this.#revision !== storage.revision) {
      this.#revision = storage.revision;
      this.#plans = new WeakMap();
    }
    let plan = this.#plans.get(type);
    if (!plan) this.#plans.set(type, (plan = new ClassPlan(type, this.#settings)));
    return plan;
  }
}

/** The planner of all calls like this one. */
export function plannerFor(direction: TransformationType, options: ClassTransformOptions): Planner {
  const key = keyOf(direction, options);
  let planner = planners.get(key);
  if (!planner) {
    const [oldest = ""] = planners.keys();
    if (planners.size >= MAX_PLANNERS) planners.delete(oldest);
    planners.set(key, (planner = new PlanCache(settingsOf(direction, options))));
  }
  return planner;
}
