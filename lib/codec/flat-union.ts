import type { Dictionary } from "../json/value.js";
import type { Codec } from "./codec.js";
import type { Coercion } from "./scope.js";

/** A union whose keys stand in another object, and which says which of that object's are its own. */
export interface FlatUnion {
  /** All that its variants declare. */
  readonly keys: ReadonlySet<string>;
  /** Some variant has a use for keys that it does not declare. */
  readonly isOpen: boolean;
  readonly keysIn: (json: Dictionary) => TakenKeys;
  /** A patch need not repeat the tag, so the value that it changes says which variant is meant. */
  readonly keysInPatch: (patch: Dictionary, current: unknown) => TakenKeys;
}

export interface TakenKeys {
  readonly keys: Iterable<string>;
  /** It also takes the keys that nothing declares. */
  readonly isOpen: boolean;
}

/** Unions bring this along, so that a bundle with no union has none of its code. */
export type FlattenUnion = (union: Codec, coercion: Coercion) => FlatUnion;
