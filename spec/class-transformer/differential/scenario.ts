// A scenario is plain data, so that a failure prints all of it and each library gets its own copy.
import type { ClassTransformOptions, ExposeOptions, TransformOptions } from "class-transformer";

/** A class of the scenario by its index, or a built-in one by its name. */
export type TypeName = number | keyof typeof BUILT_INS;

export class Bag extends Array<unknown> {}

export const BUILT_INS = { String, Number, Boolean, Date, Buffer, Object, Array, Set, Map, Bag };

export type Value =
  | { kind: "primitive"; value: unknown }
  | { kind: "date" | "buffer"; seed: number }
  | { kind: "array" | "sparse" | "set"; items: Value[] }
  | { kind: "object" | "bare" | "map"; entries: Entry[] }
  | { kind: "instance"; type: number; entries: Entry[] }
  | { kind: "promise" | "function"; of: Value }
  /** An object built earlier: shared if it is finished, and a cycle if it is not. */
  | { kind: "again"; index: number };

export type Entry = [key: string, value: Value];

export type Effect = "keep" | "wrap" | "drop" | "label" | "sibling" | "assign" | "throw";

export type Decorator =
  | { kind: "Expose"; options?: ExposeOptions }
  | { kind: "Exclude"; options?: TransformOptions }
  | { kind: "Transform"; effect: Effect; options?: TransformOptions }
  | { kind: "Type"; type?: TypeName; subTypes?: number[]; keepsTag: boolean };

export interface Member {
  name: string;
  form: "declared" | "initialized" | "getter" | "accessor" | "method";
  initial: Value;
  designType?: TypeName;
  decorators: Decorator[];
}

export interface ClassSpec {
  /** Extends the class before it. */
  isSubclass: boolean;
  decorators: ("Expose" | "Exclude")[];
  members: Member[];
}

export const OPERATIONS = [
  "plainToInstance",
  "instanceToPlain",
  "instanceToInstance",
  "plainToClassFromExist",
  "classToPlainFromExist",
  "classToClassFromExist",
  "serialize",
] as const;

export interface Call {
  operation: (typeof OPERATIONS)[number];
  type: number;
  input: Value;
  existing: Value;
  /** Lets the input have a cycle even if the call does not look for them. Rare, as it is slow. */
  isReckless: boolean;
  options?: Omit<ClassTransformOptions, "targetMaps">;
  targetMaps?: { target: TypeName; properties: [string, TypeName][] }[];
  /** Applied just before the call, when earlier calls have left plans behind. */
  late?: { type: number; member: string; decorator: Decorator };
}

export interface Scenario {
  classes: ClassSpec[];
  calls: Call[];
}

/** Few, so that members, renames and keys keep running into each other. */
export const NAMES = {
  usual: ["a", "b", "c"],
  others: ["d", "_e", "1", "kind"],
  awkward: ["size", "get", "then", ""],
};

/** The key of every discriminator. Its values are "0", "1" and so on, for the classes. */
export const TAG = "kind";
export const CLASS_COUNT = 3;
