// The keys of an object, in the order that `toJSON` gives them, worked out ahead of any value.
import type { Field, ObjectShape } from "../../../codec/codec.js";
import type { Tag } from "../../../codec/keys.js";
import { mayOmitNull } from "../../../compiler/traits.js";
import { sortLikeObject } from "../key-order.js";

/** A field with a key of its own. */
export interface Leaf {
  readonly field: Field;
  /** The flattened fields that lead to it. */
  readonly owners: readonly Field[];
  /** Null is left out, and it may be null. */
  readonly omitsNull: boolean;
}

export interface Member {
  readonly key: string;
  /** The constant that the key holds. A field with that key must agree. */
  tag?: Tag;
  leaf?: Leaf;
  /** The leaves whose paths lead through the key. */
  below?: Leaf[];
}

export function leavesOf(shape: ObjectShape, owners: readonly Field[] = []): Leaf[] {
  return shape.fields.flatMap((field) => {
    if (field.flattened) return leavesOf(field.flattened, [...owners, field]);
    return field.spread ? [] : { field, owners, omitsNull: mayOmitNull(shape, field) };
  });
}

export function isAlwaysWritten({ field, owners, omitsNull }: Leaf): boolean {
  return !omitsNull && [field, ...owners].every(({ isRequired }) => isRequired);
}

/** The members of the object that is `level` keys down the leaves' paths. */
export function membersOf(
  leaves: readonly Leaf[],
  level: number,
  constants: readonly Tag[],
): Member[] {
  const byKey = new Map<string, Member>(constants.map((tag) => [tag.key, { key: tag.key, tag }]));
  for (const leaf of leaves) {
    const parent = leaf.field.parents[level];
    const key = parent ?? leaf.field.key;
    const member = byKey.get(key) ?? { key };
    byKey.set(key, member);
    if (parent === undefined) member.leaf = leaf;
    else (member.below ??= []).push(leaf);
  }
  const members = [...byKey.values()];
  sortLikeObject([...byKey.keys()], members);
  return members;
}

/** A parent stands where its first value is written, which the data decides if other keys lie between. */
export function hasFixedOrder(leaves: readonly Leaf[], level = 0): boolean {
  return membersOf(leaves, level, []).every(({ below }) => {
    if (!below) return true;
    const always = below.findIndex(isAlwaysWritten);
    const deciding = always < 0 ? below : below.slice(0, always + 1);
    const start = leaves.indexOf(below[0] as Leaf);
    const areAdjacent = deciding.every((leaf, index) => leaves[start + index] === leaf);
    return areAdjacent && hasFixedOrder(below, level + 1);
  });
}
