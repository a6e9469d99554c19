// What generated code calls to map the keys of a `Map`.
import type { Codec } from "../codec/codec.js";
import { INVALID, type Invalid, type Step, type Walk } from "../codec/walk.js";
import { type Dictionary, setKey } from "../json/value.js";
import { readKey, writeKey } from "../types/key.js";
import { mapCodec } from "../types/map.js";

/** The map of these keys, as the JSON spells them, to these values. */
export function mapOf(
  key: Codec,
  texts: readonly string[],
  values: readonly unknown[],
  walk: Walk,
  depth: number,
): unknown {
  const map = new Map<unknown, unknown>();
  for (let index = 0; index < texts.length; index++) {
    const entryKey = canonicalKey(key, texts[index] as string, walk, depth);
    if (entryKey === INVALID) return mapByCodec(key, texts, values, walk, depth);
    map.set(entryKey, values[index]);
  }
  return map;
}

/** The keys of a map, as JSON spells them, if no two are spelled alike. */
export function textsOfKeys(
  key: Codec,
  map: Map<unknown, unknown>,
  walk: Walk,
  depth: number,
): string[] | Invalid {
  const texts: string[] = [];
  for (const each of map.keys()) {
    const text = writeKey(key, each, walk, depth);
    if (text === INVALID) return INVALID;
    texts.push(text);
  }
  return isStringKey(key) || isNumberKey(key) || new Set(texts).size === texts.length
    ? texts
    : INVALID;
}

/** The key, if it would be written as this very text. No other text can then be the same key. */
function canonicalKey(key: Codec, text: string, walk: Walk, depth: number): unknown {
  if (isStringKey(key)) return key.read(text, walk, depth);
  if (isNumberKey(key)) {
    const number = Number(text);
    return String(number) === text ? key.read(number, walk, depth) : INVALID;
  }
  const value = readKey(key, text, walk, depth);
  return value !== INVALID && writeKey(key, value, walk, depth) === text ? value : INVALID;
}

function mapByCodec(
  key: Codec,
  texts: readonly string[],
  values: readonly unknown[],
  walk: Walk,
  depth: number,
): unknown {
  // By index, since a conversion may have given undefined, which would count as absent.
  const indices: Dictionary = {};
  for (const [index, text] of texts.entries()) setKey(indices, text, index);
  const read: Step = (index) => values[index as number];
  return mapCodec(key, { name: "value", read, write: read }).read(indices, walk, depth + 1);
}

function isStringKey({ shape }: Codec): boolean {
  return shape?.kind === "string" || shape?.kind === "bounded string";
}

function isNumberKey({ shape }: Codec): boolean {
  return shape?.kind === "number" || shape?.kind === "integer" || shape?.kind === "bounded number";
}
