// What a fast path may know of a type that has no parts.

export type ScalarShape =
  | { readonly kind: "string" | "number" | "integer" | "boolean" }
  | BoundedNumberShape
  | BoundedStringShape
  | EnumShape;

/** The numbers that a type is sure to take as they are. Its codec decides on all others. */
export interface BoundedNumberShape {
  readonly kind: "bounded number";
  readonly isInteger: boolean;
  readonly min: number;
  readonly max: number;
}

/** The strings that a type is sure to take as they are. Its codec decides on all others. */
export interface BoundedStringShape {
  readonly kind: "bounded string";
  /** In UTF-16 units, as `length` counts. */
  readonly minUnits: number;
  readonly maxUnits: number;
  readonly patterns: readonly { test(text: string): boolean }[];
}

/** The values that a type is sure to take. Its codec decides on all others. */
export interface EnumShape {
  readonly kind: "enum";
  /** Each value by its JSON, and the reverse. */
  readonly values: ReadonlyMap<unknown, unknown>;
  readonly wires: ReadonlyMap<unknown, unknown>;
}
