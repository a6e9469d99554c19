import type { Codec, Field, ObjectShape } from "../codec/codec.js";
import type { KeyTree } from "../codec/keys.js";
import { INVALID } from "../codec/walk.js";
import { type Dictionary, isJsonObject } from "../json/value.js";
import { ABSENT, build, pathOf, runChecks } from "../types/object/build.js";
import { keep } from "../types/object/kept-keys.js";
import { hasOwnTags, isPresent, presentKey, readField } from "../types/object/read.js";
import { gatheredFor } from "../types/object/flattening.js";
import { readUnknownKeys } from "../types/object/unknown-keys.js";
import { isInJson, mayInherit, type TypeChecking } from "./inheritance.js";
import { admitsNull, holderOf } from "./nulls.js";
import { withOwnClass } from "./own-class.js";
import { hideStoredSecrets, hidingIfSecret } from "./secrets.js";
import { inheritUndecorated } from "./undecorated.js";

/** The object that some merged JSON was written from, and its part of the patch. */
export interface Predecessor {
  readonly shape: ObjectShape;
  readonly value: object;
  readonly patch: Dictionary;
  /** The patch removed its JSON as a whole. */
  readonly isReplaced: boolean;
}

export interface Succession extends TypeChecking {
  rebuild(codec: Codec, current: unknown, patch: Dictionary, depth: number): unknown;
}

/** One object's JSON, while it is read. Flattened classes share it. */
interface Reading {
  readonly json: Dictionary;
  readonly keys: KeyTree;
  readonly badParents: Set<string>;
  readonly succession: Succession;
  readonly depth: number;
}

/** Reads merged JSON. A field that the patch does not name has the predecessor's very value. */
export function readSuccessor(
  shape: ObjectShape,
  input: Dictionary,
  predecessor: Predecessor,
  succession: Succession,
  depth: number,
): unknown {
  const { walk } = succession;
  if (!hasOwnTags(shape, input, walk)) return INVALID;
  const json = shape.prepare?.(input) ?? input;
  const patch = shape.prepare?.(predecessor.patch, predecessor.value) ?? predecessor.patch;
  const reading = { json, keys: shape.keys, badParents: new Set<string>(), succession, depth };
  const make = readFields(shape, { ...predecessor, patch }, reading);
  const unknown = readUnknownKeys(shape, json, walk, depth);
  return !make || unknown === INVALID ? INVALID : keep(make(), unknown);
}

/** Gives the function that builds the object, unless a field is bad. */
function readFields(declared: ObjectShape, predecessor: Predecessor, reading: Reading) {
  const { walk } = reading.succession;
  const { value } = predecessor;
  const old = { ...predecessor, shape: withOwnClass(predecessor.shape, value) };
  const keepsClass = declared.source.model === old.shape.source.model;
  const shape = keepsClass ? withOwnClass(declared.narrowedTo(value), value) : declared;

  const entries = shape.declared
    .map((field) => {
      walk.wording = field.model.options.message;
      return { field, value: valueOf(shape, field, old, reading) };
    })
    .filter((entry) => entry.value !== ABSENT || shape.fields.includes(entry.field));
  walk.wording = undefined;
  const values = entries.map(({ field, value }) =>
    value === ABSENT && field.makeDefault ? field.makeDefault() : value,
  );
  if (values.includes(INVALID)) return undefined;
  return () => {
    hideStoredSecrets(old.shape, value, walk);
    const fields = entries.map(({ field }) => field);
    const successor = build({ ...shape, fields, checks: [] }, values, walk);
    if (successor === INVALID) return INVALID;
    inheritUndecorated(old, { shape, value: successor as object });
    return runChecks(shape, successor, walk);
  };
}

function valueOf(shape: ObjectShape, field: Field, old: Predecessor, reading: Reading): unknown {
  const { json, keys, badParents, succession, depth } = reading;
  const before = old.shape.declared.find(({ member }) => member === field.member);
  const from = before && { shape: old.shape, field: before };
  const isMapped = shape.fields.includes(field);
  const wasInJson = from !== undefined && isInJson(from);
  if (!isMapped && (wasInJson || (field.model.kind === "getter" && !shape.create))) return ABSENT;

  const value = before?.get(old.value);
  const isSameField = wasInJson
    ? !old.isReplaced && before?.codec === field.codec && isSamePlace(before, field)
    : from !== undefined && mayInherit(from, { shape, field }, value, succession, depth);
  const inherited = isSameField ? value : undefined;

  const isNamed = isMapped && isPresent(field, old.patch);
  if (!isNamed && inherited !== undefined) return inherited;
  if (!isMapped) return ABSENT;

  const { flattened } = field;
  if (flattened && before?.flattened && isJsonObject(value) && (isNamed || field.isRequired)) {
    const inner = { ...old, shape: before.flattened.narrowedTo(value), value };
    const isUsable = wasInJson || isSameField;
    if (isUsable) return readFlattened(field, flattened, inner, wasInJson, reading);
  }
  const named = isNamed ? readNamed(field, inherited, wasInJson, old.patch, reading) : UNSETTLED;
  if (named !== UNSETTLED) return named;
  return readField(field, keys, json, succession.walk, depth, badParents);
}

function isSamePlace(left: Field, right: Field): boolean {
  return JSON.stringify(pathOf(left)) === JSON.stringify(pathOf(right));
}

function readFlattened(
  field: Field,
  shape: ObjectShape,
  old: Predecessor,
  wasInJson: boolean,
  reading: Reading,
): unknown {
  const read = () => readFields(shape, old, reading)?.() ?? INVALID;
  return field.isSecret || !wasInJson ? reading.succession.walk.hiding(old.patch, read) : read();
}

const UNSETTLED = Symbol("as the merged JSON says");

/** Merging by keys is not enough for an alias, for `null`, or for a value that the JSON lacked. */
function readNamed(
  field: Field,
  inherited: unknown,
  wasInJson: boolean,
  patch: Dictionary,
  { keys, succession, depth }: Reading,
): unknown {
  const { walk } = succession;
  const gathered = gatheredFor(field, patch);
  if (gathered && inherited !== undefined)
    return hidingIfSecret(field, gathered, walk, () =>
      succession.rebuild(field.codec, inherited, gathered, depth + 1),
    );

  const holder = (field.flattened ?? field.spread) ? undefined : holderOf(field, patch);
  if (!isJsonObject(holder)) return UNSETTLED;
  const key = presentKey(field, holder) as string;
  const change = holder[key];
  if (change === null && !admitsNull(field, walk, depth))
    return readField(field, keys, {}, walk, depth);
  const isMerged = key === field.key && (wasInJson || inherited === undefined);
  if (change !== null && isMerged) return UNSETTLED;

  const left = depth - field.parents.length;
  return walk.at([...field.parents, key], () =>
    hidingIfSecret(field, change, walk, () =>
      isJsonObject(change)
        ? succession.rebuild(field.codec, inherited, change, left)
        : field.codec.read(change, walk, left),
    ),
  );
}
