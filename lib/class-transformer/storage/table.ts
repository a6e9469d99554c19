import type { AnyClass } from "../types.js";

/** What one kind of decorator recorded, by class and member. No member means the class itself. */
export type Table<Entry> = Map<AnyClass, Map<string | undefined, Entry>>;

/** The entries of exactly this class, for writing. */
export function rowOf<Entry>(table: Table<Entry>, type: AnyClass): Map<string | undefined, Entry> {
  let row = table.get(type);
  if (!row) table.set(type, (row = new Map<string | undefined, Entry>()));
  return row;
}

/** A class's ancestors, nearest first. Through the prototype, which a wrapped class shares. */
export function ancestorsOf(type: AnyClass): AnyClass[] {
  const original = (type.prototype as object | undefined)?.constructor ?? type;
  const parent = Object.getPrototypeOf(original) as AnyClass | null;
  return parent?.prototype ? [parent, ...ancestorsOf(parent)] : [];
}

/** The entry of the nearest class that has one for this member. */
export function nearestEntry<Entry>(
  table: Table<Entry>,
  type: AnyClass,
  member: string,
): Entry | undefined {
  return [type, ...ancestorsOf(type)].map((each) => table.get(each)?.get(member)).find(Boolean);
}

/** The entries of all members, in the order that keys take: parent, grandparent, and own last. */
export function memberEntries<Entry extends { propertyName: string | undefined }>(
  table: Table<Entry>,
  type: AnyClass,
): Entry[] {
  return [...ancestorsOf(type), type]
    .flatMap((each) => [...(table.get(each)?.values() ?? [])])
    .filter(({ propertyName }) => propertyName !== undefined);
}
