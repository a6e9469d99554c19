import type { WalkSettings } from "../../codec/walk.js";
import { type Dictionary, getKey, isJsonObject } from "../../json/value.js";
import { formToJson } from "../../mapper/form-data.js";

/** Most parsers of queries and forms leave `ids[]` and `near[lat]` as keys of their own. */
export function hasBracketKeys(value: unknown): value is Dictionary {
  return isJsonObject(value) && Object.keys(value).some((key) => key.endsWith("]"));
}

/**
 * Nests the keys that continue a declared one. All others stay, since a class may itself declare
 * `page[size]`. Throws a `MappingError` if the keys contradict each other.
 */
export function nestKeys(
  flat: Dictionary,
  declared: ReadonlySet<string>,
  settings: WalkSettings,
): Dictionary {
  const baseOf = (key: string) => (declared.has(key) ? key : (key.split("[")[0] as string));
  const continuing = Object.keys(flat).filter((key) => baseOf(key) !== key);
  const bases = new Set(continuing.map(baseOf).filter((base) => declared.has(base)));
  const isNested = ([key]: [string, unknown]) => bases.has(baseOf(key));

  const all = Object.entries(flat);
  const sent = all
    .filter(isNested)
    .flatMap(([key, values]) => [values].flat().map((value) => [key, value] as const));
  const nested = formToJson(sent, "Cannot read the request", settings);
  return { ...Object.fromEntries(all.filter((entry) => !isNested(entry))), ...nested };
}

/** Node spells the names of headers in lower case, and most of them are no field's. */
export function pickHeaders(headers: Dictionary, declared: ReadonlySet<string>): Dictionary {
  const found = Array.from(declared, (key) => [key, getKey(headers, key.toLowerCase())] as const);
  return Object.fromEntries(found.filter(([, value]) => value !== undefined));
}
