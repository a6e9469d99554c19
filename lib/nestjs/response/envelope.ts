import { JsonNumber } from "../../json/number.js";
import { builtInName, type Dictionary, isPlainObject, setKey } from "../../json/value.js";
import { SomethingLike } from "../../types/something-like.js";
import { isClass } from "../../model/type.js";
import { hiddenMembersOf, isMappedInstance } from "../declarations.js";
import { nestDerivationOf } from "../internals/mapped-types.js";
import { loadedRelationOf } from "../internals/mikro-orm.js";
import { instancesHeldBy, restoreInstances } from "./copies.js";
import { isOpaque } from "./opaque.js";

type Write<T> = (mapped: unknown) => T;

/**
 * Replaces the mapped instances wherever `JSON.stringify` would find them, and in maps and sets.
 * What holds none is returned as it is, and what holds some is copied.
 */
export function replaceMapped(root: unknown, write: Write<unknown>): unknown {
  const results = new Map<object, unknown>();
  let metAgain: Set<object> | undefined;

  const visit = (value: unknown): unknown => {
    if (!mayHoldData(value)) return value;
    if (results.has(value)) {
      const known = results.get(value);
      if (known === value) (metAgain ??= new Set()).add(value);
      return known;
    }
    // A cycle is left for the serializer to refuse, or to break.
    results.set(value, value);
    const result = replace(value);
    if (result === value) return value;
    // But this one leads back to the original, where a serializer would find the instances.
    if (metAgain?.has(value)) throw new TypeError("A circular structure holds a mapped instance.");
    results.set(value, result);
    return result;
  };

  const replace = (value: object): unknown => {
    if (isMapped(value)) return write(value);
    if (isOpaque(value)) return value;
    if (!hasToJSON(value)) return replaceParts(value);
    const related = loadedRelationOf(value);
    const relation = visit(related);
    if (relation !== related) return relation;

    const [json, held] = [value.toJSON(), instancesHeldBy(value)];
    const restored = restoreInstances(json, held);
    // As in `JSON.stringify`, what `toJSON` gives is not asked for its own `toJSON`.
    const replaced =
      hasToJSON(restored) && !isMapped(restored) ? replaceParts(restored) : visit(restored);
    // class-transformer calls no `toJSON`, and would find all that the object holds.
    return held.length === 0 && Object.is(replaced, json) ? value : replaced;
  };

  const replaceParts = (value: object): unknown => {
    if (Array.isArray(value)) return replaceItems(value);
    const kind = isPlainObject(value) ? "Object" : builtInName(value);
    if (kind !== "Map" && kind !== "Set") return replaceMembers(value as Dictionary);
    const items = [...(value as Set<unknown>).values()];
    const replaced = replaceItems(items);
    if (replaced === items) return value;
    // Only the mapper knows how to write the keys of a map.
    return kind === "Map" ? write(value) : replaced;
  };

  const replaceItems = (items: unknown[]): unknown => {
    // Unlike `every`, `findIndex` sees holes.
    if (items.length > 0 && items.findIndex((item) => !isMapped(item)) < 0) return write(items);
    const replaced = items.map(visit);
    return replaced.some((item, index) => !Object.is(item, items[index])) ? replaced : items;
  };

  const replaceMembers = (object: Dictionary): unknown => {
    const hidden = isPlainObject(object) ? undefined : lostHiddenMembers(object);
    let copy: Dictionary | undefined;
    for (const key of Object.keys(object)) {
      const member = object[key];
      const replaced = hidden?.includes(key) ? undefined : visit(member);
      if (!Object.is(replaced, member)) setKey((copy ??= copyOf(object)), key, replaced);
    }
    return copy ?? object;
  };

  return visit(root);
}

/**
 * `JSON.stringify`, with `write` for the mapped instances in a value. Gives undefined if there are
 * none. Each stands in the text as a random mark at first, which no data can imitate.
 */
export function stringifyEnvelope(
  root: unknown,
  write: Write<string>,
  serialize: Write<string> = JSON.stringify,
): string | undefined {
  if (isMapped(root)) return write(root);

  const texts: string[] = [];
  let mark = "";
  const marked = replaceMapped(root, (mapped) => {
    mark ||= crypto.randomUUID();
    return `${mark}${texts.push(write(mapped)) - 1}`;
  });
  if (marked === root) return undefined;
  if (texts.length === 0) return serialize(marked);

  const [head = "", ...rest] = serialize(marked).split(`"${mark}`);
  return rest.reduce(
    (text, piece) => `${text}${texts[parseInt(piece)]}${piece.slice(piece.indexOf('"') + 1)}`,
    head,
  );
}

function isMapped(value: unknown): boolean {
  if (typeof value !== "object" || value === null || isPlainObject(value)) return false;
  return isMappedInstance(value) || value instanceof SomethingLike || value instanceof JsonNumber;
}

/** A class from Nest's own `OmitType` and its siblings has forgotten which members are hidden. */
function lostHiddenMembers(object: object): string[] | undefined {
  const type: unknown = Reflect.getPrototypeOf(object)?.constructor;
  if (!isClass(type)) return undefined;
  return nestDerivationOf(type)?.sources.flatMap((source) => hiddenMembersOf(source));
}

/** `JSON.stringify` leaves a function out, unless it has a `toJSON`. */
export function mayHoldData(value: unknown): value is object {
  return typeof value === "function"
    ? hasToJSON(value)
    : typeof value === "object" && value !== null;
}

export function hasToJSON(value: unknown): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === "function";
}

/** It keeps its class, whose class-transformer decorators may yet hide some members. */
export function copyOf(object: Dictionary, members = { ...object }): Dictionary {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return Object.setPrototypeOf(members, prototype) as Dictionary;
}
