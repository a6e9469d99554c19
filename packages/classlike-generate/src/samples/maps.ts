import { type Dictionary, getKey, isJsonObject } from "../library.js";
import { overlap } from "./shape.js";
import { jsonTypeOf, keysOf, objectsAmong, valuesByKey } from "./values.js";

const ID_PATTERNS = [
  /^-?\d+$/,
  /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
  // A hash, a date or a version.
  /^(?:0x)?(?=[a-f]*\d)[\da-f]{7,}$/i,
  /^\d{4}-\d\d(?:-\d\d(?:[T ].+)?)?$/,
  /^v?\d+(?:\.\d+)+(?:[-+][\w.]+)?$/,
  // A prefix and a serial number, such as "SKU-1042" or "U024".
  /^[a-z]{1,12}[-_:#]\d{3,}$/i,
  /^[A-Z]{1,4}\d{3,}$/,
  // A random token, such as "cus_9s6XKzkNRiz8i3": digits and letters alternate.
  /^(?=.{8})[-\w]*\d[a-z]+\d+[a-z][-\w]*$/i,
  /^[a-z]{2,8}_(?=[a-z]*[A-Z\d])(?=.*\d)[A-Za-z\d]{8,}$/,
  // An e-mail address, a URL or a path.
  /^[^@\s]+@[^@\s]+\.\w+$/,
  /^(?:https?:\/|\.\.?)?\/\S/,
  // A relative path, a scoped package or a media type.
  /^@?[\w.-]+(?:\/[\w.@+-]+)+$/,
];

// "user_1" and "user_2" are ids if they hold objects; "line_1" and "line_2" hold text, and are not.
const NUMBERED = /^([a-z]+)[-_:#]?\d+$/i;

// No class has this many fields of one type.
const MANY_KEYS = 64;
const MANY_OBJECTS = 16;
const MIN_SERIES = 10;

// What a package manager has for each name of a package.
const VERSION_RANGE = /^(?:[~^]|[<>]=? ?)\d/;

export function hasIdKeys(object: Dictionary): boolean {
  const keys = Object.keys(object);
  return keys.length > 0 && keys.every((key) => isIdLike(key) || isOwnId(key, object[key]));
}

function isIdLike(key: string): boolean {
  return key.length <= 200 && ID_PATTERNS.some((pattern) => pattern.test(key));
}

/** As in `{"ash": {"id": "ash"}}`. */
function isOwnId(key: string, value: unknown): boolean {
  return (
    isJsonObject(value) && ["id", "key", "slug", "code"].some((it) => getKey(value, it) === key)
  );
}

/** Whether the keys of these objects are data, which the next response will have others of. */
export function areMaps(objects: readonly Dictionary[]): boolean {
  const filled = objects.filter((object) => Object.keys(object).length > 0);
  if (filled.length === 0) return false;
  if (filled.every(hasIdKeys)) return true;

  const keys = [...keysOf(filled)];
  const values = filled.flatMap(Object.values);
  if (!areAlike(values)) return false;
  if (shareOf(values, isVersionRange) > 0.5) return true;
  if (shareOf(keys, isIdLike) > 0.5) return true;
  const prefixes = new Set(keys.map((key) => NUMBERED.exec(key)?.[1]));
  const isNumbered = keys.length > 1 && prefixes.size === 1 && !prefixes.has(undefined);
  if (isNumbered && values.every(isJsonObject)) return true;
  // The share of the objects that an average key is in.
  const presence = values.length / keys.length / filled.length;
  if (keys.length >= 12 && presence < 0.25) return true;
  const many = values.flat().every(isJsonObject) ? MANY_OBJECTS : MANY_KEYS;
  return keys.length >= many && (shareOf(keys, isPhrase) < 0.1 || keys.length >= 4 * MANY_KEYS);
}

/** Whether the fields are a series of one type, as with an entry for each browser. */
export function areSeries(objects: readonly Dictionary[]): boolean {
  if (keysOf(objects).size < MIN_SERIES) return false;
  const items = objects.flatMap(Object.values).flat();
  return items.every(isJsonObject) && areAlike(items);
}

function shareOf<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  return items.filter(holds).length / items.length;
}

function isVersionRange(value: unknown): boolean {
  return typeof value === "string" && VERSION_RANGE.test(value);
}

function isPhrase(key: string): boolean {
  return /^[a-z]+(?:_[a-z]+|[A-Z][a-z]+)+$/.test(key);
}

function areAlike(values: readonly unknown[]): boolean {
  // Where a list has one item, that item often stands for it.
  const items = values.length >= MANY_OBJECTS ? values.flat() : values;
  const types = new Set(items.map(jsonTypeOf));
  types.delete("null");
  const objects = objectsAmong(values);
  // Of thousands of objects, a few have many keys that are rare.
  const usual = [...valuesByKey(objects)].filter(([, { length }]) => length > objects.length / 10);
  const usualKeys = new Set(usual.map(([key]) => key));
  const isTypical = (object: Dictionary) => overlap(keysOf([object]), usualKeys) >= 0.3;
  return types.size === 1 && objects.filter(isTypical).length >= objects.length / 2;
}
