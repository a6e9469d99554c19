// The keys of a JSON object: those that are declared, constant, kept, or shared out among fields.
import type { Dictionary } from "../json/value.js";
import type { Class } from "../model/type.js";
import type { Walk } from "./walk.js";

/** The keys that an object declares. A key leads to a tree of its own where a path goes through. */
export type KeyTree = Map<string, KeyTree | undefined>;

export interface Tag {
  readonly key: string;
  readonly value: string;
}

/** A tag that a class has from a base class's `variants`. */
export interface OwnTag extends Tag {
  /** No other tag names the class or a subclass of it. */
  readonly isExact: boolean;
  /** The classes that have another tag at this key. */
  readonly rivals: readonly Class[];
}

/** What a value keeps of the object that it was read from, under `unknownKeys: "keep"`. */
export interface Kept {
  readonly keys: Dictionary;
  /** The name of the `t.pick` that read it, if one did. */
  readonly pickedBy: string | undefined;
  /** The user's code made the value, and may give it to another document too. */
  readonly mayBeShared: boolean;
}

/** Shares out the keys of an object that has spread fields, its own or a flattened class's. */
export interface Spreading {
  /** The keys of all other fields, and of tags. */
  readonly reserved: ReadonlySet<string>;
  /** Moves each spread field's keys to its slot. For a patch, give the object that it changes. */
  readonly gather: (json: Dictionary, current?: object) => Dictionary;
  /** Completes written JSON, or gives `INVALID` if an entry has the key of a field. */
  readonly finish: (json: Dictionary, walk: Walk) => unknown;
}
