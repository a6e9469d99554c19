import type { Class } from "../model/type.js";
import type { Describe } from "./describer.js";
import type { ObjectShape } from "../types/object/layout.js";
import type { Scope } from "./scope.js";
import type { Walk } from "./walk.js";

/** What a step returns for bad data. Registered, since codecs of two copies may work together. */
export const INVALID: unique symbol = Symbol.for("classlike.invalid");
export type Invalid = typeof INVALID;

/** Maps one value, or gives `INVALID`. `depth` is how many more levels it may nest. */
export type Step = (input: unknown, walk: Walk, depth: number) => unknown;

export type Direction = "read" | "write";

/** A type, resolved for one mapper's options: all that the library knows of how it behaves. */
export interface Codec {
  /** As TypeScript would say it: "Pokemon[]". */
  readonly name: string;
  readonly read: Step;
  readonly write: Step;
  /** Its rule as JSON Schema. Without one, any JSON may be valid. */
  readonly describe?: Describe;
  /** Its structure, where a fast path can use it. Fast paths just call a codec that has none. */
  readonly shape?: Shape;
  /** The codecs that it calls. */
  readonly parts?: () => readonly Codec[];
  /** Turns text, as a query string or a map key has it, into the JSON that `read` expects. */
  readonly coerce?: (input: unknown) => unknown;
  /** Its JSON is one string, number or boolean, and so can be the key of a map. */
  readonly isKey?: boolean;
  /** Its values are compared by content, so a set holds no two with equal JSON. */
  readonly isPrimitive?: boolean;
  /** It needs numbers from text with all their digits. */
  readonly isExact?: boolean;
  /** How many prototypes lie between a value and this codec's class, if it is an instance. */
  readonly distanceTo?: (value: object) => number | undefined;
  /** The same object type with one more constant key, if it can be an internally tagged variant. */
  readonly withTag?: (tag: Tag, scope: Scope) => Codec;
}

export interface Tag {
  readonly key: string;
  readonly value: string;
}

export type Shape =
  | { readonly kind: "string" | "number" | "integer" | "boolean" }
  | { readonly kind: "nullable"; readonly inner: Codec }
  | { readonly kind: "array"; readonly item: Codec }
  | EntriesShape
  | ObjectShape
  | TaggedShape
  | { readonly kind: "dynamic"; readonly codecFor: (value: object) => Codec };

/** A JSON object whose keys are data. */
export interface EntriesShape {
  readonly kind: "map" | "record";
  readonly key: Codec;
  readonly value: Codec;
}

/** A union whose objects carry their tag beside their fields. */
export interface TaggedShape {
  readonly kind: "tagged";
  readonly tag: string;
  readonly variants: ReadonlyMap<string, Codec>;
  /** The tag that a value is written under, unless it has none or belongs to the fallback. */
  readonly tagOf: (value: object) => string | undefined;
  /** The tag of every instance of exactly this class, if the class alone decides it. */
  readonly tagOfClass: (type: Class<object>) => string | undefined;
}

/** Whether `root`, or any codec that it can reach, passes the test. */
export function reaches(root: Codec, test: (codec: Codec) => boolean | undefined): boolean {
  const seen = new Set([root]);
  for (const codec of seen) {
    if (test(codec)) return true;
    for (const part of codec.parts?.() ?? []) seen.add(part);
  }
  return false;
}
