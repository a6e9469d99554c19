import { DEFAULT_LIMITS } from "../../codec/limits.js";
import type { PathKey } from "../../errors/issue.js";
import { MappingError } from "../../errors/mapping-error.js";
import type { NativeMapper } from "../mixing/native-mapper.js";
import type { Plan } from "../plan/plan.js";
import { type Planner, plannerFor } from "../plan/planner.js";
import { TransformationType } from "../transformation-type.js";
import type { AnyClass, ClassTransformOptions, TypeMetadata } from "../types.js";
import { mapValue } from "./value.js";

/** What an object knows about the value of a member, beyond its type. */
export interface Holding {
  /** The value is, or is to become, a map, and the type is that of its values. */
  readonly isMap: boolean;
  /** The member's `@Type`, if the value is an array. */
  readonly list: TypeMetadata | undefined;
}

/** The state of one call, and its way down into the parts of a value. */
export class Run {
  readonly planner: Planner;
  readonly isReading: boolean;
  readonly isWriting: boolean;
  readonly isCopying: boolean;
  /** The keys that lead from the root of the input to the value at hand. */
  readonly path: PathKey[] = [];
  /** The objects being mapped, if the call looks for cycles. */
  readonly open: Set<unknown> | undefined;
  /** Discriminators that are yet to be added to the JSON of native instances. */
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
    this.open = options.enableCircularCheck ? new Set() : undefined;
  }

  /** Maps a value to `type`, or by its own class; into `existing`, if there is one. */
  map(value: unknown, type?: AnyClass, existing?: unknown): unknown {
    return mapValue(this, value, this.planner.planOf(type), existing, undefined);
  }

  /** Maps the part at `key` of the value at hand. */
  visit(
    key: PathKey,
    value: unknown,
    asked: Plan,
    existing: unknown,
    holding: Holding | undefined,
  ): unknown {
    this.path.push(key);
    const result = mapValue(this, value, asked, existing, holding);
    this.path.pop();
    return result;
  }

  /** Throws if the value at hand is nested too deep to have parts. */
  checkDepth(): void {
    if (this.path.length < DEFAULT_LIMITS.maxDepth) return;
    const message = `is nested more than ${DEFAULT_LIMITS.maxDepth} levels deep`;
    const hint = this.open ? "" : "; if it is a cycle, set enableCircularCheck";
    throw new MappingError("Cannot transform the value", [
      { path: [...this.path], code: "limit", message: message + hint },
    ]);
  }

  /** A run that goes on from this place, once this one is over. */
  fork(): Run {
    const later = new Run(this.direction, this.options, this.native);
    later.path.push(...this.path);
    return later;
  }
}
