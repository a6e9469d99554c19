import type { Literal } from "../model/model.js";

/** The narrowest thing that can be said of a sampled scalar. */
export type Scalar =
  | "null"
  | "boolean"
  | "integer"
  | "fraction"
  /** An integer that a float would round. */
  | "bigint"
  /** Any other number that a float would change. */
  | "decimal"
  | "text"
  | "day"
  | "dateTime"
  /** A time with digits past the millisecond, which a `Date` would drop. */
  | "preciseTime";

/** All that was seen at one place of the samples. */
export interface Shape {
  readonly scalars: Set<Scalar>;
  items?: Shape;
  objects?: Group;
}

export interface Property {
  /** How many of the group's objects have it. */
  count: number;
  readonly shape: Shape;
}

export interface FieldsForm {
  readonly kind: "fields";
  count: number;
  readonly properties: Map<string, Property>;
  /** Set for a variant of a tagged union. */
  readonly tag?: { readonly key: string; readonly value: Literal };
}

export type Form =
  | FieldsForm
  | { readonly kind: "map"; readonly values: Shape }
  | { readonly kind: "tagged"; readonly key: string; readonly variants: Map<Literal, Group> };

/** Objects that are taken to be of one type. */
export class Group {
  form: Form = { kind: "fields", count: 0, properties: new Map() };
  #mergedInto?: Group;

  /**
   * @param outer The group of the objects that these were first seen in.
   * @param key The key that they were under.
   */
  constructor(
    readonly outer: Group | undefined,
    readonly key?: string,
  ) {}

  isInside(other: Group): boolean {
    return this.outer !== undefined && (this.outer.current === other || this.outer.isInside(other));
  }

  /** The group that stands for this one, after any merges. */
  get current(): Group {
    return this.#mergedInto?.current ?? this;
  }

  redirectTo(other: Group): void {
    this.#mergedInto = other;
  }
}

/** The share of all their keys that both have. */
export function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = countShared(a, b);
  return shared === 0 ? 0 : shared / (a.size + b.size - shared);
}

export function countShared(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  let count = 0;
  for (const key of a) if (b.has(key)) count++;
  return count;
}
