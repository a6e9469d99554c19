// What generated code needs for the keys that no field declares.
import type { Field, ObjectShape } from "../codec/codec.js";
import type { KeyTree } from "../codec/keys.js";
import { INVALID } from "../codec/walk.js";
import { type Dictionary, setKey } from "../json/value.js";
import { isAtTopLevel } from "../types/object/key-tree.js";
import { holdsEntries } from "../types/record.js";

/** Finds out quickly that an object has no unknown key, as most have none. */
export class KnownKeys {
  /** The keys that lead to no further ones, in the order in which they came last time. */
  readonly #expected: string[];

  constructor(private readonly declared: KeyTree) {
    this.#expected = [...declared.keys()].filter((key) => !declared.get(key));
  }

  cover(json: Dictionary): boolean {
    const expected = this.#expected;
    let index = 0;
    for (const key in json) {
      if (index === expected.length) return false;
      if (key !== expected[index]) {
        if (!this.declared.has(key) || this.declared.get(key)) return false;
        expected[index] = key;
      }
      index++;
    }
    return true;
  }
}

/** The flattened record or map that takes all undeclared keys, if all other fields are plain keys. */
export function restFieldOf({ fields, declared }: ObjectShape): Field | undefined {
  const [only, ...others] = declared.filter((field) => !isAtTopLevel(field));
  const isRest = only?.spread?.kind === "rest" && others.length === 0 && fields.includes(only);
  return isRest ? only : undefined;
}

export function restOf(json: Dictionary, reserved: ReadonlySet<string>): Dictionary | undefined {
  let rest: Dictionary | undefined;
  for (const key of Object.keys(json)) {
    if (!reserved.has(key) && json[key] !== undefined) setKey((rest ??= {}), key, json[key]);
  }
  // The members of an instance are no entries, so the record gets the instance and refuses it.
  return rest && !holdsEntries(json, "read") ? json : rest;
}

/** `json` with the written entries of its rest field, unless one of those has a field's key. */
export function withRest(
  json: Dictionary,
  rest: Dictionary,
  reserved: ReadonlySet<string>,
): unknown {
  for (const key of Object.keys(rest)) {
    if (reserved.has(key)) return INVALID;
    setKey(json, key, rest[key]);
  }
  return json;
}
