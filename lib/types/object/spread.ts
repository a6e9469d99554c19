// A flattened record, map or union has no fixed keys, so it is mapped through its own codec: its
// keys are gathered into an object before reading, and spread into the parent after writing.
import type { Field, ObjectShape } from "../../codec/codec.js";
import type { Spreading } from "../../codec/keys.js";
import type { FlatUnion } from "../../codec/spreader.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../../json/value.js";
import { mappedClassOf } from "../../model/class-model.js";
import { ABSENT } from "./build.js";
import { gatheredFor, type Gathered, type PlacedField, topLevelKeys } from "./flattening.js";

export type SpreadUnion = PlacedField & FlatUnion;

/** Where the keys that must not be a field's wait, in JSON that is being written. */
const UNDECLARED: unique symbol = Symbol("undeclared keys");

type Unfinished = Dictionary & { [UNDECLARED]?: Dictionary };

/** The keys that belong to a field or a tag, whether or not this call maps it. */
export function reservedKeys(
  { source, ownTags }: ObjectShape,
  fields: readonly PlacedField[],
): Set<string> {
  const tags = [...(source.tags ?? []), ...ownTags].map(({ key }) => key);
  return new Set([...tags, ...fields.flatMap(({ field }) => topLevelKeys(field))]);
}

export function spreading(
  reserved: ReadonlySet<string>,
  unions: readonly SpreadUnion[],
  rest: Field | undefined,
): Spreading {
  const owners = (json: Dictionary, current?: object) => {
    const byKey = new Map<string, Field>();
    let ofTheRest = rest;
    for (const union of unions) {
      const { keys, isOpen } = current
        ? union.keysInPatch(json, valueOf(union, current))
        : union.keysIn(json);
      for (const key of keys) byKey.set(key, union.field);
      if (isOpen) ofTheRest = union.field;
    }
    return { byKey, ofTheRest };
  };

  return {
    reserved,
    gather(json, current) {
      const { byKey, ofTheRest } = owners(json, current);
      const gathered: Gathered = {};
      for (const key of reserved) {
        const value = getKey(json, key);
        if (value !== undefined) setKey(gathered, key, value);
      }
      for (const key of Object.keys(json)) {
        if (reserved.has(key) || json[key] === undefined) continue;
        const slot = (byKey.get(key) ?? ofTheRest)?.spread?.slot;
        setKey(slot ? (gathered[slot] ??= {}) : gathered, key, json[key]);
      }
      // An instance's members are no entries, and some may be hidden. The codec will say so.
      const slot = ofTheRest?.spread?.slot;
      if (slot && gathered[slot] && mappedClassOf(json)) gathered[slot] = json;
      return gathered;
    },
    finish({ [UNDECLARED]: undeclared, ...json }: Unfinished, walk) {
      if (!undeclared) return json;
      const { byKey } = owners(rest && unions.length > 0 ? { ...undeclared, ...json } : json);
      let result: unknown = json;
      for (const key of Object.keys(undeclared)) {
        if (reserved.has(key) || (rest && byKey.has(key))) result = reportTaken(key, walk);
        else setKey(json, key, undeclared[key]);
      }
      return result;
    },
  };
}

function valueOf({ owners, field }: PlacedField, root: object): unknown {
  return [...owners, field].reduce<unknown>(
    (owner, each) => (isJsonObject(owner) ? each.get(owner) : undefined),
    root,
  );
}

function reportTaken(key: string, walk: Walk): unknown {
  const message = "is the key of a field, so a flattened entry cannot have it";
  return walk.at([key], () => walk.fail("duplicate", message, { reason: "key-of-field" }));
}

/** `json`, with what was gathered from the object that it is made of. */
export function withGathered(json: Dictionary, source: Dictionary): Dictionary {
  const slots = Object.getOwnPropertySymbols(source);
  return {
    ...json,
    ...Object.fromEntries(slots.map((slot) => [slot, (source as Gathered)[slot]])),
  };
}

export function readSpread(field: Field, json: Dictionary, walk: Walk, depth: number): unknown {
  const own = gatheredFor(field, json);
  if (!own && !field.isRequired) return ABSENT;
  // Its object is the parent's own, and so no further level.
  const read = () => field.codec.read(own ?? {}, walk, depth + 1);
  return field.isSecret ? walk.hiding(own, read) : read();
}

export function writeSpread(
  { codec, spread }: Field,
  value: unknown,
  json: Unfinished,
  walk: Walk,
  depth: number,
): boolean {
  const written = codec.write(value, walk, depth + 1);
  if (written === INVALID) return false;
  // With no key to stand under, a variant with no content is `{"Stop": null}`, as in serde.
  const entries = typeof written === "string" ? { [written]: null } : written;
  if (!isJsonObject(entries)) {
    walk.mismatch("an object", entries, "invalid_type", "");
    return false;
  }
  for (const key of Object.keys(entries)) {
    setKey(spread?.keys.has(key) ? json : (json[UNDECLARED] ??= {}), key, entries[key]);
  }
  return true;
}
