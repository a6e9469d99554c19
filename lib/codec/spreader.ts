import type { Dictionary } from "../json/value.js";
import type { Codec, ObjectShape, Spread } from "./codec.js";
import type { Coercion, ScopeOf } from "./scope.js";

export interface SpreadableCodec extends Codec {
  readonly spreader?: Spreader;
}

/** Flattens a record, a map or a union. They bring it along, so a bundle with none is spared it. */
export interface Spreader {
  /** Undefined if the codec's JSON need not be an object. */
  readonly spreadOf: (codec: Codec) => Spread | undefined;
  /** Sets the `spreading` of an object that has such fields, and records its mistakes. */
  readonly layOut: (shape: ObjectShape, scopeOf: ScopeOf) => void;
  readonly flattenUnion?: (union: Codec, coercion: Coercion) => FlatUnion;
}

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
