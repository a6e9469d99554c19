import type { Field, ObjectShape } from "../../codec/codec.js";
import type { KeyTree } from "../../codec/keys.js";
import { INVALID, type Invalid, type Walk } from "../../codec/walk.js";
import { describeText } from "../../errors/describe.js";
import { findNearTwin } from "../../errors/near-twin.js";
import { type Dictionary, getKey, isJsonObject } from "../../json/value.js";
import { maySpellSecret } from "../wrong-kind.js";
import { ABSENT, build } from "./build.js";
import { gatheredFor } from "./flattening.js";
import { keep } from "./kept-keys.js";
import { readUnknownKeys } from "./unknown-keys.js";

export function readObject(
  shape: ObjectShape,
  input: Dictionary,
  walk: Walk,
  depth: number,
): unknown {
  if (!hasOwnTags(shape, input, walk)) return INVALID;
  const json = shape.prepare?.(input) ?? input;
  const values = readFields(shape, shape.keys, json, walk, depth);
  if (values === INVALID && !walk.explains) return INVALID;
  const unknown = readUnknownKeys(shape, json, walk, depth);
  if (values === INVALID || unknown === INVALID) return INVALID;
  return keep(build(shape, values, walk), unknown);
}

/** Whether each tag that the class has by itself is absent or right. Reports the first that is not. */
export function hasOwnTags({ ownTags }: ObjectShape, json: Dictionary, walk: Walk): boolean {
  for (const { key, value } of ownTags) {
    const tag = getKey(json, key);
    if (tag === undefined || tag === value) continue;
    const expected = { text: describeText(value), params: { values: [value] } };
    walk.at([key], () => walk.mismatch(expected, tag, "invalid_value"));
    return false;
  }
  return true;
}

function readFields(
  { fields }: ObjectShape,
  keys: KeyTree,
  json: Dictionary,
  walk: Walk,
  depth: number,
): unknown[] | Invalid {
  const { explains } = walk;
  const values = new Array<unknown>(fields.length);
  let badParents: Set<string> | undefined;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as Field;
    if (explains && field.parents.length > 0) badParents ??= new Set();
    if (explains) walk.wording = field.model.options.message;
    const value = readField(field, keys, json, walk, depth, badParents);
    if (explains) walk.wording = undefined;
    else if (value === INVALID) return INVALID;
    values[index] = field.makeDefault && value === ABSENT ? field.makeDefault() : value;
  }
  return explains && values.includes(INVALID) ? INVALID : values;
}

/** Gives the field's value, `ABSENT` or `INVALID`. `badParents` keeps an issue from repeating. */
export function readField(
  field: Field,
  keys: KeyTree,
  json: Dictionary,
  walk: Walk,
  depth: number,
  badParents?: Set<string>,
): unknown {
  if (field.spread) return field.spread.read(field, json, walk, depth);
  if (field.flattened) return readFlattened(field, field.flattened, keys, json, walk, depth);
  if (field.parents.length === 0) return readKey(field, keys, json, walk, depth);
  return readAtPath(field, keys, json, walk, depth, badParents);
}

// This and `readSecret` stand apart, or every field would pay for their closures.
function readAtPath(
  field: Field,
  keys: KeyTree,
  json: Dictionary,
  walk: Walk,
  depth: number,
  badParents: Set<string> | undefined,
): unknown {
  let [holder, holderKeys, left] = [json, keys, depth];
  for (const [index, parent] of field.parents.entries()) {
    const next = getKey(holder, parent);
    if ((next === undefined || next === null) && !field.isRequired) return ABSENT;
    if (!isJsonObject(next)) {
      const path = field.parents.slice(0, index + 1);
      const identity = JSON.stringify(path);
      if (badParents?.has(identity)) return INVALID;
      badParents?.add(identity);
      if (next !== undefined) return walk.at(path, () => reportBadParent(field, next, walk));
      return walk.at(path.slice(0, -1), () => reportMissing(parent, holder, holderKeys, walk));
    }
    [holder, holderKeys] = [next, holderKeys.get(parent) as KeyTree];
    left = walk.descend(left) as number;
  }
  return walk.at(field.parents, () => readKey(field, holderKeys, holder, walk, left));
}

function reportBadParent({ codec, isSecret }: Field, parent: unknown, walk: Walk): Invalid {
  const report = (): Invalid => walk.mismatch("an object", parent, "invalid_type", "");
  return isSecret || maySpellSecret(codec, parent) ? walk.hiding(undefined, report) : report();
}

function readKey(
  field: Field,
  keys: KeyTree,
  json: Dictionary,
  walk: Walk,
  depth: number,
): unknown {
  const key = field.aliases.length > 0 ? (presentKey(field, json) ?? field.key) : field.key;
  const input = getKey(json, key);
  if (input === undefined) return field.isRequired ? reportMissing(key, json, keys, walk) : ABSENT;
  if (field.isSecret) return readSecret(field, input, key, walk, depth);
  return walk.visit(field.codec.read, input, key, depth);
}

function readSecret(
  { codec }: Field,
  input: unknown,
  key: string,
  walk: Walk,
  depth: number,
): unknown {
  return walk.at([key], () => walk.hiding(input, () => codec.read(input, walk, depth)));
}

function readFlattened(
  field: Field,
  inner: ObjectShape,
  keys: KeyTree,
  json: Dictionary,
  walk: Walk,
  depth: number,
): unknown {
  if (!field.isRequired && !isPresent(field, json, false)) return ABSENT;
  const read = () => {
    const values = readFields(inner, keys, json, walk, depth);
    return values === INVALID ? INVALID : build(inner, values, walk);
  };
  if (!field.isSecret) return read();
  const sent = Array.from(inner.keys.keys(), (key) => getKey(json, key));
  return walk.hiding(sent, read);
}

/** The current key, or else the first alias, that `holder` has. */
export function presentKey({ key, aliases }: Field, holder: Dictionary): string | undefined {
  if (getKey(holder, key) !== undefined) return key;
  for (const alias of aliases) if (getKey(holder, alias) !== undefined) return alias;
  return undefined;
}

/** In a patch, a parent that is `null` names the fields below it. Elsewhere they are just absent. */
export function isPresent(field: Field, json: Dictionary, isPatch = true): boolean {
  if (field.spread) return gatheredFor(field, json) !== undefined;
  if (field.flattened)
    return field.flattened.fields.some((inner) => isPresent(inner, json, isPatch));
  let holder: unknown = json;
  for (const parent of field.parents) {
    holder = getKey(holder as Dictionary, parent);
    // A parent of the wrong type counts, so that reading goes on to report it.
    if (!isJsonObject(holder)) return holder !== undefined && (isPatch || holder !== null);
  }
  return presentKey(field, holder as Dictionary) !== undefined;
}

export function reportMissing(
  key: string,
  holder: Dictionary,
  declared: KeyTree,
  walk: Walk,
): Invalid {
  if (!walk.explains) return INVALID;
  const unknownKeys = walk.sampleKeys(holder).filter((each) => !declared.has(each));
  const twin = findNearTwin(key, unknownKeys);
  const hint = twin === undefined ? "" : `, but the near-twin ${walk.show(twin)} is present`;
  return walk.at([key], () => walk.fail("missing_key", `is missing${hint}`));
}
