import type { Field, ObjectShape } from "../codec/codec.js";
import type { Patching } from "../codec/patching.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { mergePatch } from "../json/merge-patch.js";
import { type Dictionary, getKey, isJsonObject, isPlainObject } from "../json/value.js";
import { ABSENT, assign, build, defaultOf, pathOf, runChecks } from "../types/object/build.js";
import { keptFor, mayUseKept, setKept } from "../types/object/kept-keys.js";
import { isInstance } from "../types/object/layout.js";
import { hasOwnTags, isPresent, presentKey, readField } from "../types/object/read.js";
import { gatheredFor } from "../types/object/flattening.js";
import { withGathered } from "../types/object/spread.js";
import { readUnknownKeys } from "../types/object/unknown-keys.js";
import type { Edits } from "./edits.js";
import { admitsNull, holderOf, mergeAs } from "./nulls.js";
import { withOwnClass } from "./own-class.js";
import { hideStoredSecrets, hidingIfSecret } from "./secrets.js";

type Editing = Patching & { readonly edits: Edits };

/** Changes the instance in place; a class with `create` gets a new instance instead. */
export function patchObject(
  declared: ObjectShape,
  current: object,
  input: Dictionary,
  patching: Editing,
  depth: number,
): unknown {
  const { walk, edits } = patching;
  if (!hasOwnTags(declared, input, walk)) return INVALID;
  const shape = declared.narrowedTo(current);
  const patch = shape.prepare?.(input, current) ?? input;
  const inner = walk.descend(depth) as number;
  const { wording } = walk;
  const result = patchFields(shape, current, patch, patching, inner);
  const unknown = readUnknownKeys(shape, patch, walk, inner);
  const kept = keptFor(current);
  const usesWireNames = checkWireNames(shape, patch, kept?.keys ?? {}, walk);
  walk.wording = wording;
  if (result === INVALID || unknown === INVALID || !usesWireNames) return INVALID;

  const mayChangeKept = mayUseKept(shape, kept ?? (isPlainObject(current) ? unknown : undefined));
  const patched =
    unknown && mayChangeKept
      ? { ...(kept ?? unknown), keys: mergePatch(kept?.keys, unknown.keys) as Dictionary }
      : kept;
  if (patched && !edits.isDryRun) {
    edits.onUndo(() => setKept(current, kept));
    setKept(result as object, patched);
  }
  return result;
}

/** No key of a patch is required, so one that is mapped already would silently change nothing. */
function checkWireNames(
  { fields, keys, unknownKeys, source }: ObjectShape,
  patch: Dictionary,
  kept: Dictionary,
  walk: Walk,
): boolean {
  if (unknownKeys === "reject" || !source.model.type) return true;
  const misnamed = fields.filter(
    ({ member }) =>
      !keys.has(member) && getKey(patch, member) !== undefined && !Object.hasOwn(kept, member),
  );
  for (const { member } of misnamed) {
    const message = "is the name of a member; a patch is JSON, and uses the field's key";
    walk.at([member], () => walk.fail("unknown_key", message, { reason: "member-name" }));
  }
  return misnamed.length === 0;
}

function patchFields(
  shape: ObjectShape,
  current: object,
  patch: Dictionary,
  patching: Editing,
  depth: number,
): unknown {
  const { walk, edits } = patching;
  const values = shape.fields.map((field) => {
    walk.wording = field.model.options.message;
    return isPresent(field, patch)
      ? patchField(shape, field, current, patch, patching, depth)
      : ABSENT;
  });
  walk.wording = undefined;
  if (values.includes(INVALID)) return INVALID;
  if (edits.isDryRun) return current;
  const own = withOwnClass(shape, current);
  hideStoredSecrets(own, current, walk);
  if (own.create) return recreate(own, current, values, patching);

  const changed = shape.fields.filter((_, index) => values[index] !== ABSENT);
  edits.remember(current, changed);
  if (assign(current, shape.fields, values, walk) === INVALID) return INVALID;
  return runChecks(own, current, walk);
}

/** Fields that this call does not map, such as read-only ones, go to `create` unchanged too. */
function recreate(
  shape: ObjectShape,
  current: object,
  values: unknown[],
  { walk }: Patching,
): unknown {
  const changes = new Map(shape.fields.map((field, index) => [field, values[index]]));
  const merged = shape.declared.map((field) => {
    const change = changes.has(field) ? changes.get(field) : ABSENT;
    const value = change === ABSENT ? field.get(current) : change;
    return value === undefined ? ABSENT : value;
  });
  return build({ ...shape, fields: shape.declared }, merged, walk);
}

function patchField(
  shape: ObjectShape,
  field: Field,
  owner: object,
  patch: Dictionary,
  patching: Editing,
  depth: number,
): unknown {
  const { walk, apply } = patching;
  const current = field.get(owner);
  const read = (json: Dictionary) => readField(field, shape.keys, json, walk, depth);

  if (field.spread) {
    const changes = gatheredFor(field, patch);
    return hidingIfSecret(field, changes, walk, () =>
      apply(field.codec, current, changes, depth + 1),
    );
  }
  const { flattened } = field;
  if (flattened) {
    if (!isJsonObject(current))
      return read(withGathered(mergeAs(field.codec, undefined, patch, walk, depth), patch));
    return hidingIfSecret(field, patch, walk, () =>
      patchFields(flattened.narrowedTo(current), current, patch, patching, depth),
    );
  }

  const holder = holderOf(field, patch);
  if (holder === null) return clear(shape, field, owner, walk, depth);
  if (!isJsonObject(holder)) return read(patch);

  const key = presentKey(field, holder) as string;
  const change = holder[key];
  if (change === null && !admitsNull(field, walk, depth))
    return clear(shape, field, owner, walk, depth);
  const left = depth - field.parents.length;
  return walk.at([...field.parents, key], () =>
    hidingIfSecret(field, change, walk, () => apply(field.codec, current, change, left)),
  );
}

/** `null` removes a key. A field that must have a value becomes null or its default, if it can. */
function clear(
  shape: ObjectShape,
  field: Field,
  owner: object,
  walk: Walk,
  depth: number,
): unknown {
  if (field.optional) return field.hasDefault ? defaultOf(shape, field) : undefined;
  const { result } = walk.attempt(field.codec.read, null, depth);
  if (result !== INVALID) return result;
  if (field.hasDefault && !field.isRequired) return defaultOf(shape, field);
  // A partial may lack any field; an instance that is patched through one may not.
  if (!field.isRequired && !isInstance(shape, owner)) return undefined;
  return walk.at(pathOf(field), () =>
    walk.fail("missing_key", "is required, so null cannot remove it", { reason: "null-in-patch" }),
  );
}
