import { describeText } from "../errors/describe.js";
import { quote } from "../json/quote.js";
import { type Encoded, encoded, mismatch, refuse, textOf } from "./encoded.js";
import { text } from "./scalars.js";

/** `[]`. */
export const emptyArray: Encoded = encoded("[]");

/** `{}`. */
export const emptyObject: Encoded = encoded("{}");

/** An array: `enc.list(names.map(enc.text))`. */
export function list(items: Iterable<Encoded>): Encoded {
  return arrayOf("list", collect("list", items));
}

/** An array that must have at least one item. */
export function nonEmptyList(items: Iterable<Encoded>): Encoded {
  const all = collect("nonEmptyList", items);
  if (all.length === 0) refuse("nonEmptyList", "invalid_length", "expected at least 1 item, got 0");
  return arrayOf("nonEmptyList", all);
}

/** An object with these keys, in this order. Of a repeated key, the first is kept. */
export function object(entries: Iterable<readonly [key: string, value: Encoded]>): Encoded {
  const members = new Map<string, Encoded>();
  for (const [key, value] of collect("object", entries)) {
    if (!members.has(key)) members.set(key, value);
  }
  return objectOf("object", members);
}

/** An object whose keys are data. Two keys with one name are refused, since one would be lost. */
export function map<K, V>(
  entries: Iterable<readonly [K, V]>,
  toKey: (key: K) => string,
  encode: (value: V) => Encoded,
): Encoded {
  const members = new Map<string, Encoded>();
  for (const [key, value] of collect("map", entries)) {
    const name = toKey(key);
    if (members.has(name)) refuse("map", "duplicate", `two keys are named ${describeText(name)}`);
    members.set(name, encode(value));
  }
  return objectOf("map", members);
}

/** `{"tag": "yes", "value": "hi"}`, which `t.choice` reads. */
export function choice(tag: string, value: Encoded): Encoded {
  return objectOf("choice", new Map(Object.entries({ tag: text(tag), value })));
}

/** `Array.from` would take a plain object for an empty list. */
function collect<T>(builder: string, items: Iterable<T>): T[] {
  const isIterable = typeof items === "object" && items !== null && Symbol.iterator in items;
  return isIterable ? [...items] : mismatch(builder, "an array or another iterable", items);
}

function arrayOf(builder: string, items: readonly Encoded[]): Encoded {
  return encoded(`[${items.map((item) => textOf(builder, item)).join(",")}]`);
}

function objectOf(builder: string, members: ReadonlyMap<string, Encoded>): Encoded {
  const parts = Array.from(members, ([key, value]) => {
    if (typeof key !== "string") mismatch(builder, "a string as a key", key);
    return `${quote(key)}:${textOf(builder, value)}`;
  });
  return encoded(`{${parts.join(",")}}`);
}
