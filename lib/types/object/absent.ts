import type { Codec, Field, ObjectShape } from "../../codec/codec.js";
import type { Absence } from "../../codec/member.js";
import type { Profile } from "../../codec/scope.js";
import { INVALID } from "../../codec/walk.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../../json/value.js";
import type { ClassModel } from "../../model/class-model.js";
import type { FieldModel } from "../../model/field-model.js";
import { coerceBoolean } from "../boolean.js";
import { finalAlternatives } from "./flattening.js";

/** What `nullAsAbsent` and `coerce: "form"` mean for one field. */
export function absenceOf(
  { options }: FieldModel,
  model: ClassModel,
  { codec, optional, hasDefault }: Pick<Field, "codec" | "optional" | "hasDefault">,
  { nullAsAbsent, coerce, probe }: Profile,
): Absence {
  const dropsNull = options.nullAsAbsent ?? model.nullAsAbsent ?? nullAsAbsent;
  const isForm = coerce === "form";
  // A form cannot leave a field out, so a blank one that may be absent is not held to its rules.
  const keepsBlank = () => probe(codec, "") === "" || (!(optional ?? hasDefault) && isText(codec));
  return {
    nullIsAbsent: dropsNull && probe(codec, null) === INVALID,
    blankIsAbsent: isForm && !keepsBlank(),
    isCheckbox: isForm && finalAlternatives(codec).every((it) => it.coerce === coerceBoolean),
  };
}

function isText(codec: Codec): boolean {
  return codec.isText === true || (codec.shape?.kind === "nullable" && isText(codec.shape.inner));
}

export function countsAsAbsent(field: Absence, json: unknown): boolean {
  return json === null ? field.nullIsAbsent : field.blankIsAbsent && isBlank(json);
}

/** Form libraries give NaN for a blank number, and an invalid `Date` for a blank date. */
function isBlank(json: unknown): boolean {
  return json === "" || Number.isNaN(json instanceof Date ? json.getTime() : json);
}

/**
 * The input without the values that count as absent. In a patch `null` stays, since it is the only
 * way to remove a value.
 */
export function withoutAbsent(
  fields: readonly Field[],
  json: Dictionary,
  isPatch: boolean,
): Dictionary {
  let copy: Dictionary | undefined;
  for (const field of fields) {
    const holder = holderAt(field.parents, json);
    for (const key of [field.key, ...field.aliases]) {
      const value = holder && getKey(holder, key);
      if (!countsAsAbsent(field, value) || (isPatch && value === null)) continue;
      put((copy ??= { ...json }), field.parents, key, undefined);
    }
  }
  return copy ?? json;
}

/** A browser sends nothing for a checkbox that is not ticked, nor for a class of only those. */
export function withUntickedBoxes(shape: ObjectShape, json: Dictionary): Dictionary {
  const copy = { ...json };
  const fill = ({ fields }: ObjectShape) => {
    for (const field of fields.filter(({ isRequired }) => isRequired)) {
      if (field.flattened) fill(field.flattened);
      else if (!isSent(field, json) && needsOnlyCheckboxes(field, [shape]))
        put(copy, field.parents, field.key, field.isCheckbox ? false : {});
    }
  };
  fill(shape);
  for (const { flattened, isRequired } of shape.fields) {
    if (!isRequired && flattened?.fields.some((field) => isSent(field, json))) fill(flattened);
  }
  return copy;
}

function isSent({ parents, key, aliases }: Field, json: Dictionary): boolean {
  const holder = holderAt(parents, json) ?? {};
  return [key, ...aliases].some((each) => getKey(holder, each) !== undefined);
}

function needsOnlyCheckboxes({ isCheckbox, codec }: Field, open: readonly ObjectShape[]): boolean {
  const { shape } = codec;
  if (shape?.kind !== "object" || open.includes(shape)) return isCheckbox;
  const required = shape.fields.filter(({ isRequired }) => isRequired);
  return required.every((field) => needsOnlyCheckboxes(field, [...open, shape]));
}

/** The object at the end of a path, if there is one. */
export function holderAt(parents: readonly string[], json: Dictionary): Dictionary | undefined {
  let holder = json;
  for (const parent of parents) {
    const next = getKey(holder, parent);
    if (!isJsonObject(next)) return undefined;
    holder = next;
  }
  return holder;
}

/** Changes `copy`, but none of the objects in it. A parent that is no object is left to be reported. */
function put(copy: Dictionary, parents: readonly string[], key: string, value: unknown): void {
  let holder = copy;
  for (const parent of parents) {
    const next = getKey(holder, parent);
    if (next !== undefined && !isJsonObject(next)) return;
    setKey(holder, parent, (holder = { ...next }));
  }
  setKey(holder, key, value);
}
