import { DEFAULT_LIMITS } from "../../codec/limits.js";
import type { PathKey } from "../../errors/issue.js";
import type { Container, NativeMapper, Plan, Planner, Run } from "../contracts.js";
import { mappingError } from "../mixing/native-library.js";
import { plannerFor } from "../plan/plan-cache.js";
import { TransformationType } from "../transformation-type.js";
import type { AnyClass, ClassTransformOptions } from "../types.js";
import { mapValue } from "./value.js";

export class Transformation implements Run {
  readonly planner: Planner;
  readonly isReading: boolean;
  readonly isWriting: boolean;
  readonly isCopying: boolean;
  readonly path: PathKey[] = [];
  readonly ancestors: Set<unknown> | undefined;
  tags: Map<unknown, Record<string, string>> | undefined;

  constructor(
    readonly direction: TransformationType,
    readonly options: ClassTransformOptions,
    readonly native: NativeMapper,
  ) {
    this.planner = plannerFor(direction, options);
    this.isReading = direction === TransformationType.PLAIN_TO_CLASS;
    this.isWriting = direction === TransformationType.CLASS_TO_PLAIN;
    this.isCopying = direction === TransformationType.CLASS_TO_CLASS;
    this.ancestors = options.enableCircularCheck ? new Set() : undefined;
  }

  map(value: unknown, type?: AnyClass, existing?: unknown): unknown {
    return mapValue(this, value, this.planner.planOf(type), existing, undefined);
  }

  visit(
    key: PathKey,
    value: unknown,
    declaredPlan: Plan,
    existing: unknown,
    container: Container | undefined,
  ): unknown {
    this.path.push(key);
    const result = mapValue(this, value, declaredPlan, existing, container);
    this.path.pop();
    return result;
  }

  checkDepth(): void {
    if (this.path.length < DEFAULT_LIMITS.maxDepth) return;
    const message = `is nested more than ${DEFAULT_LIMITS.maxDepth} levels deep`;
    const hint = this.ancestors ? "" : "; if it is a cycle, set enableCircularCheck";
    throw mappingError({ path: [...this.path], code: "limit", message: message + hint });
  }

  fork(): Run {
    const later = new Transformation(this.direction, this.options, this.native);
    later.path.push(...this.path);
    return later;
  }
}
