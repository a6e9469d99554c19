import type { Codec, ObjectShape, Spread } from "../../codec/codec.js";
import { MISTAKEN, type ScopeOf } from "../../codec/scope.js";
import type { SpreadableCodec, Spreader } from "../../codec/spreader.js";
import { describeText } from "../../errors/describe.js";
import {
  fieldsInObject,
  finalAlternatives,
  mayBeObject,
  type PlacedField,
  shapesInObject,
} from "./flattening.js";
import { readSpread, reservedKeys, spreading, type SpreadUnion, writeSpread } from "./spread.js";

export const entriesSpreader: Spreader = { spreadOf, layOut: layOutSpreads };

export function spreadOf(codec: Codec): Spread | undefined {
  const isRest = codec.shape?.kind === "record" || codec.shape?.kind === "map";
  if (!isRest && !isUnionOfObjects(codec)) return undefined;
  return {
    kind: isRest ? "rest" : "union",
    slot: Symbol(codec.name),
    keys: new Set(),
    read: readSpread,
    write: writeSpread,
  };
}

function isUnionOfObjects(union: Codec): boolean {
  const variants = finalAlternatives(union).filter((each) => each !== MISTAKEN);
  const hasKeys = ({ shape, onlyKey }: Codec) => shape?.kind === "object" || onlyKey !== undefined;
  return variants.some(hasKeys) && variants.every(mayBeObject);
}

export function layOutSpreads(shape: ObjectShape, scopeOf: ScopeOf): void {
  const placed = fieldsInObject(shape);
  const reserved = reservedKeys(shape, placed);
  const rests = placed.filter(({ field }) => field.spread?.kind === "rest");
  const unions = placed.flatMap((each): SpreadUnion[] => {
    const codec: SpreadableCodec = each.field.codec;
    const union =
      each.field.spread && codec.spreader?.flattenUnion?.(codec, scopeOf().profile.coerce);
    return union ? [{ ...each, ...union }] : [];
  });
  for (const { field, keys } of unions) for (const key of keys) field.spread?.keys.add(key);

  onlyOneTakesTheRest([...rests, ...unions.filter(({ isOpen }) => isOpen)], scopeOf);
  unionsHaveOwnKeys(reserved, unions, scopeOf);
  for (const union of unions) unionIsNotItsOwnVariant(shape, union, scopeOf);

  // What a view leaves out is an unknown key, but must not come back as a kept or a spare one.
  const keepsAll = shape.unknownKeys === "keep" || rests.some(({ isInView }) => isInView);
  const takesKeys = ({ isInView }: PlacedField) => isInView || keepsAll;
  shape.spreading = spreading(reserved, unions.filter(takesKeys), rests.find(takesKeys)?.field);
}

function labelOf({ owners, field }: PlacedField): string {
  return [...owners, field].map(({ member }) => member).join(".");
}

function onlyOneTakesTheRest([first, ...others]: readonly PlacedField[], scopeOf: ScopeOf): void {
  for (const other of others) {
    scopeOf(labelOf(other)).mistake(
      `The keys that no field declares also go to the field ${labelOf(first as PlacedField)}.`,
      'Remove flatten from one of them, or unknownKeys: "keep" from a variant.',
    );
  }
}

function unionsHaveOwnKeys(
  reserved: ReadonlySet<string>,
  unions: readonly SpreadUnion[],
  scopeOf: ScopeOf,
): void {
  const taken = new Set(reserved);
  for (const union of unions) {
    for (const key of union.keys) {
      if (taken.has(key)) {
        scopeOf(labelOf(union)).mistake(
          `The key ${describeText(key)} of a variant also belongs to another field.`,
          "Give one of them another key.",
        );
      }
      taken.add(key);
    }
  }
}

function unionIsNotItsOwnVariant(shape: ObjectShape, union: SpreadUnion, scopeOf: ScopeOf): void {
  if (!shapesInObject(union.field.codec).has(shape)) return;
  scopeOf().mistake(
    `${shape.name} is flattened into itself.`,
    `Remove flatten from ${labelOf(union)}.`,
  );
}
