// A flattened record, map or union has no fixed keys, so it is mapped through its own codec: its
// keys are gathered into an object before reading, and spread into the parent after writing.
import type { Field, ObjectShape, Spreading } from "../../codec/codec.js";
import type { Coercion } from "../../codec/scope.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../../json/value.js";
import { contradicts, hasRequiredKeys, Recogniser } from "../unions/recognise.js";
import { declaredKeys, jsonSignatures, type Signature } from "../unions/signature.js";
import { ABSENT } from "./build.js";
import { type PlacedField, topLevelKeys } from "./flattening.js";

/** A flattened union, and all the keys that its variants declare. */
export interface SpreadUnion extends PlacedField {
  readonly recogniser: Recogniser;
  readonly keys: ReadonlySet<string>;
}

/** Where the keys that must not be a field's wait, in JSON that is being written. */
const UNDECLARED: unique symbol = Symbol("undeclared keys");

type Gathered = Dictionary & Record<symbol, Dictionary | undefined>;
type Unfinished = Dictionary & { [UNDECLARED]?: Dictionary };

export function spreadUnion(placed: PlacedField, coercion: Coercion): SpreadUnion {
  const { codec } = placed.field;
  const recogniser = new Recogniser(jsonSignatures([codec], coercion));
  return { ...placed, recogniser, keys: declaredKeys(codec) };
}

/** The keys that belong to a field or a tag, whether or not this call maps it. */
export function reservedKeys({ source }: ObjectShape, fields: readonly PlacedField[]): Set<string> {
  const tags = (source.tags ?? []).map(({ key }) => key);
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
      const { keys, isOpen } = current ? takenByPatch(union, json, current) : taken(union, json);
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
      for (const key of reserved) setKey(gathered, key, getKey(json, key));
      for (const key of Object.keys(json)) {
        if (reserved.has(key) || json[key] === undefined) continue;
        const slot = (byKey.get(key) ?? ofTheRest)?.spread?.slot;
        setKey(slot ? (gathered[slot] ??= {}) : gathered, key, json[key]);
      }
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

interface Taken {
  readonly keys: Iterable<string>;
  readonly isOpen: boolean;
}

/** The keys of the variant that an object is. If it is none, all, so that only that is reported. */
function taken({ recogniser, keys }: SpreadUnion, json: Dictionary): Taken {
  const ranked = recogniser.ranked(json);
  const best = ranked.find((signature) => hasRequiredKeys(signature, json)) ?? ranked[0];
  const isSent = [...keys].some((key) => getKey(json, key) !== undefined);
  if (!best) return { keys, isOpen: false };
  const isOpen = best.isOpen && (isSent || recogniser.signatures.every(hasNoTag));
  return { keys: keysOf(ranked, recogniser), isOpen };
}

function hasNoTag({ literals }: Signature): boolean {
  return literals.length === 0;
}

/** A patch need not repeat the tag, so the value that it changes says which variant is meant. */
function takenByPatch(union: SpreadUnion, patch: Dictionary, root: object): Taken {
  const { recogniser, owners, field } = union;
  const current = [...owners, field].reduce<unknown>(
    (owner, each) => (isJsonObject(owner) ? each.get(owner) : undefined),
    root,
  );
  const possible = recogniser.signatures.filter(
    ({ literals }) => !literals.some((literal) => contradicts(literal, patch)),
  );
  const own = possible.find(({ type }) => type && current?.constructor === type);
  const isRetagged = possible.length < recogniser.signatures.length;
  if (own && !hasNoTag(own)) return { keys: keysOf([own], recogniser), isOpen: own.isOpen };
  if (isRetagged && recogniser.selected(patch)) return taken(union, patch);
  return { keys: union.keys, isOpen: own?.isOpen ?? false };
}

/** The union must see every tag, also one that the chosen variant does not declare. */
function keysOf(chosen: readonly Signature[], { signatures }: Recogniser): string[] {
  const tags = signatures.flatMap(({ literals }) => literals.map((it) => it.parents[0] ?? it.key));
  return [...tags, ...chosen.flatMap(({ keys }) => [...keys])];
}

function reportTaken(key: string, walk: Walk): unknown {
  const message = "is the key of a field, so a flattened entry cannot have it";
  return walk.at([key], () => walk.fail("duplicate", message, { reason: "key-of-field" }));
}

/** A spread field's keys, in JSON that has been gathered. */
export function gatheredFor({ spread }: Field, json: Dictionary): Dictionary | undefined {
  return spread && (json as Gathered)[spread.slot];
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

/** Writes a spread field's value into its parent's JSON, and says whether it was valid. */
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
