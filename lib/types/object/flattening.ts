import type { Codec, Field, ObjectShape } from "../../codec/codec.js";
import type { Dictionary } from "../../json/value.js";

/** An object whose spread fields' keys have been moved to their slots. */
export type Gathered = Dictionary & Record<symbol, Dictionary | undefined>;

/** A field, with the flattened fields that lead to it from the outermost class. */
export interface PlacedField {
  readonly field: Field;
  readonly owners: readonly Field[];
  /** No view on the way leaves it out. */
  readonly isInView: boolean;
  /** The profile maps it, and all its owners. */
  readonly isMapped: boolean;
}

/** The declared fields of a class and of the classes that are flattened into it. */
export function fieldsInObject(shape: ObjectShape, owner?: PlacedField): PlacedField[] {
  const owners = owner ? [...owner.owners, owner.field] : [];
  return shape.declared.flatMap((field) => {
    const placed = {
      field,
      owners,
      isInView: (owner?.isInView ?? true) && (shape.source.view?.members.has(field.member) ?? true),
      isMapped: (owner?.isMapped ?? true) && shape.fields.includes(field),
    };
    // A class that is flattened into itself is reported where keys are laid out.
    if (!field.flattened || owners.includes(field)) return placed;
    return [placed, ...fieldsInObject(field.flattened, placed)];
  });
}

/** The keys that a field itself takes in the outermost object. */
export function topLevelKeys({ parents, key, aliases, flattened, spread }: Field): string[] {
  if (flattened ?? spread) return [];
  return parents.length > 0 ? parents.slice(0, 1) : [key, ...aliases];
}

export function gatheredFor({ spread }: Field, json: Dictionary): Dictionary | undefined {
  return spread && (json as Gathered)[spread.slot];
}

/** The codecs that may end up with a codec's JSON, through any unions and conversions. */
export function finalAlternatives(root: Codec, seen = new Set<Codec>()): Codec[] {
  if (seen.has(root)) return [];
  seen.add(root);
  return root.alternatives?.().flatMap((codec) => finalAlternatives(codec, seen)) ?? [root];
}

export function mayBeObject({ isPrimitive, isKey, shape }: Codec): boolean {
  return !isPrimitive && !isKey && !["array", "set", "tuple"].includes(shape?.kind ?? "");
}

/** Every object type whose keys may stand beside a codec's own, through flattened unions. */
export function shapesInObject(root: Codec): Set<ObjectShape> {
  const shapes = new Set<ObjectShape>();
  const add = (codec: Codec) => {
    for (const { shape } of finalAlternatives(codec))
      if (shape?.kind === "object") shapes.add(shape);
  };
  add(root);
  for (const shape of shapes) {
    for (const { field } of fieldsInObject(shape)) if (field.spread) add(field.codec);
  }
  return shapes;
}
