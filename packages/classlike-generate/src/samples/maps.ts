import { type Dictionary, getKey, isJsonObject } from "../library.js";
import { overlap } from "./shape.js";
import { jsonTypeOf, keysOf, objectsAmong } from "./values.js";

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
  /^(?:https?:\/)?\/\S/,
];

// "user_1" and "user_2" are ids if they hold objects; "line_1" and "line_2" hold text, and are not.
const NUMBERED = /^([a-z]+)[-_:#]?\d+$/i;

// No class has this many fields of one type.
const MANY_KEYS = 64;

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
  if (keys.filter(isIdLike).length > keys.length / 2) return true;
  const prefixes = new Set(keys.map((key) => NUMBERED.exec(key)?.[1]));
  const isSeries = keys.length > 1 && prefixes.size === 1 && !prefixes.has(undefined);
  if (isSeries && values.every(isJsonObject)) return true;
  // The share of the objects that an average key is in.
  const presence = values.length / keys.length / filled.length;
  return (
    (keys.length >= 12 && presence < 0.25) || (keys.length >= MANY_KEYS && !keys.some(isPhrase))
  );
}

function isPhrase(key: string): boolean {
  return /^[a-z]+(?:_[a-z]+|[A-Z][a-z]+)+$/.test(key);
}

function areAlike(values: readonly unknown[]): boolean {
  const types = new Set(values.map(jsonTypeOf));
  types.delete("null");
  const objects = objectsAmong(values);
  const all = keysOf(objects);
  const isTypical = (object: Dictionary) => overlap(keysOf([object]), all) >= 0.3;
  return types.size === 1 && objects.filter(isTypical).length >= objects.length / 2;
}
