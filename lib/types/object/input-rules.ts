import type { Codec, ObjectShape, Spread } from "../../codec/codec.js";
import type { VariantCodec } from "../../codec/patching.js";
import { MISTAKEN, type Scope } from "../../codec/scope.js";
import { describeText } from "../../errors/describe.js";
import { withoutAbsent, withUntickedBoxes } from "./absent.js";
import {
  fieldsInObject,
  finalAlternatives,
  mayBeObject,
  type PlacedField,
  shapesInObject,
} from "./flattening.js";
import { reservedKeys, spreading, type SpreadUnion } from "./spread.js";

type ScopeOf = (member?: string) => Scope;

/** How a flattened field that is no class is mapped, or a mistake if it cannot be. */
export function spreadOf(codec: VariantCodec, scope: Scope): Spread | undefined {
  const kind = codec.shape?.kind;
  if (kind === "object" || codec === MISTAKEN) return undefined;
  const spread = { slot: Symbol(codec.name), keys: new Set<string>() };
  if (kind === "record" || kind === "map") return { ...spread, kind: "rest" };

  const variants = finalAlternatives(codec).filter((each) => each !== MISTAKEN);
  const hasKeys = ({ shape, onlyKey }: Codec) => shape?.kind === "object" || onlyKey !== undefined;
  if (codec.flatten && variants.some(hasKeys) && variants.every(mayBeObject))
    return { ...spread, kind: "union" };
  scope.mistake(
    `Only a mapped class can be flattened, not ${codec.name}.`,
    "A record, a map or a union of objects counts as one. Give such a type, or remove flatten.",
  );
  return undefined;
}

/** Sets up the rules that apply to an object as a whole, before its fields are read one by one. */
export function layOutInputRules(shape: ObjectShape, scopeOf: ScopeOf): void {
  const { coerce, direction } = scopeOf().profile;
  const placed = fieldsInObject(shape);
  const mapped = placed.filter(({ isMapped }) => isMapped).map(({ field }) => field);
  const withAbsence = mapped.filter(
    (field) => (field.nullIsAbsent || field.blankIsAbsent) && !field.flattened && !field.spread,
  );
  const isForm = coerce === "form";
  const hasSpread = placed.some(({ field }) => field.spread);
  if (hasSpread) layOutSpreads(shape, placed, scopeOf);

  const dropsNull = mapped.some(({ nullIsAbsent }) => nullIsAbsent);
  shape.sendsSecrets = direction === "write" && mapped.some(({ isSecret }) => isSecret);
  if (!hasSpread && !isForm && !dropsNull) return;
  shape.prepare = (input, current) => {
    const json = withoutAbsent(withAbsence, input, current !== undefined);
    // An update changes only what it names.
    const filled = isForm && !current ? withUntickedBoxes(shape, json) : json;
    return shape.spreading?.gather(filled, current) ?? filled;
  };
}

function layOutSpreads(shape: ObjectShape, placed: readonly PlacedField[], scopeOf: ScopeOf): void {
  const reserved = reservedKeys(shape, placed);
  const rests = placed.filter(({ field }) => field.spread?.kind === "rest");
  const unions = placed.flatMap((each): SpreadUnion[] => {
    const codec: VariantCodec = each.field.codec;
    const union = each.field.spread && codec.flatten?.(codec, scopeOf().profile.coerce);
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
