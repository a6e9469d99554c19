// A `toJSON` may copy the instances that its object holds, as `{ ...this.user }` does. The copy has
// every member and no class, so it is recognized by its values.
import { builtInName, type Dictionary, isPlainObject } from "../../json/value.js";
import { mappedClassOf, modelOf } from "../../model/class-model.js";
import type { Class } from "../../model/type.js";
import { hiddenMembersOf, isMappedInstance } from "../declarations.js";
import { isOpaque } from "./opaque.js";

// Enough for `this.page.items[0]`. From an ORM's document, the whole connection can be reached.
const SEARCH_DEPTH = 3;

/** Instances that have primitives in the same members, by those primitives. */
interface Lookalikes {
  readonly members: readonly string[];
  readonly byValues: Map<string, object>;
}

export function instancesHeldBy(holder: object): object[] {
  return Object.values(holder).flatMap((member) => instancesIn(member, SEARCH_DEPTH));
}

/** What a `toJSON` gave, with the instances that its object holds in the place of their copies. */
export function restoreInstances(json: unknown, held: readonly object[]): unknown {
  if (held.length === 0) return json;

  const groups = groupByMembers(held);
  const open = new Set<object>();
  const restore = (value: unknown): unknown => {
    if (!isContainer(value) || open.has(value)) return value;
    const instance = Array.isArray(value) ? undefined : originalOf(value, groups);
    if (instance && Object.keys(value).every((key) => key in instance)) return instance;

    open.add(value);
    const kept = Object.entries(value).filter(([key]) => !instance || !isHidden(instance, key));
    const entries = kept.map(([key, part]) => [key, restore(part)] as const);
    open.delete(value);
    const isSame = entries.every(([key, part]) => Object.is(part, value[key]));
    if (isSame && entries.length === Object.keys(value).length) return value;
    const copy = Object.fromEntries(entries);
    return Array.isArray(value) ? Object.assign([], copy) : copy;
  };
  return restore(json);
}

function isContainer(value: unknown): value is Dictionary {
  return (
    typeof value === "object" && value !== null && (Array.isArray(value) || isPlainObject(value))
  );
}

function instancesIn(value: unknown, depth: number): object[] {
  if (isMappedInstance(value)) return [value as object];
  if (depth === 0 || typeof value !== "object" || value === null || isOpaque(value)) return [];
  return partsOf(value).flatMap((part) => instancesIn(part, depth - 1));
}

function partsOf(value: object): unknown[] {
  if (isContainer(value)) return Object.values(value);
  if (["Set", "Map"].includes(builtInName(value))) return [...(value as Set<unknown>).values()];
  // A getter of another library's class may throw, or start a query.
  return Object.keys(value).map(
    (key): unknown => Reflect.getOwnPropertyDescriptor(value, key)?.value,
  );
}

function groupByMembers(instances: readonly object[]): Lookalikes[] {
  const groups = new Map<string, Lookalikes>();
  for (const instance of instances) {
    const members = Object.entries(instance).flatMap(([member, value]) =>
      ["string", "number", "boolean"].includes(typeof value) ? member : [],
    );
    if (members.length === 0) continue;
    const id = JSON.stringify(members);
    const group = groups.get(id) ?? { members, byValues: new Map<string, object>() };
    groups.set(id, group);
    group.byValues.set(valuesOf(instance, members), instance);
  }
  // The most particular first, since a copy of one also has the members of a plainer one.
  return [...groups.values()].sort((a, b) => b.members.length - a.members.length);
}

function valuesOf(object: object, members: readonly string[]): string {
  const values = members.map((member): unknown => Reflect.get(object, member));
  return JSON.stringify(values.map((value) => (Object(value) === value ? null : String(value))));
}

/** A copy that holds nothing hidden is what the author of the `toJSON` means to send. */
function originalOf(copy: Dictionary, groups: readonly Lookalikes[]): object | undefined {
  const instance = groups
    .map(({ members, byValues }) => byValues.get(valuesOf(copy, members)))
    .find(Boolean);
  if (!instance) return undefined;
  const leaks = (key: string) => copy[key] !== undefined && isHidden(instance, key);
  return Object.keys(copy).some(leaks) ? instance : undefined;
}

function isHidden(instance: object, member: string): boolean {
  const type = mappedClassOf(instance) as Class<object>;
  const isField = modelOf(type).fields.some((field) => field.member === member);
  return isField ? hiddenMembersOf(type).includes(member) : Object.hasOwn(instance, member);
}
