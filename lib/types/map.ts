import type { Codec } from "../codec/codec.js";
import { defineType } from "../codec/scope.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { builtInName, type Dictionary, setKey } from "../json/value.js";
import type { Infer, Type, TypeLike } from "../model/type.js";
import { identityOfKey, readKey, resolveKey, writeKey } from "./key.js";
import { entriesSpreader } from "./object/spread-layout.js";
import { holdsEntries, refuseEntries } from "./record.js";

const SAME_KEY = { inKey: true };

/** A `Map`, as an object. Keys are converted by `K` in both directions. */
export function map<const K extends TypeLike, const V extends TypeLike>(
  key: K,
  value: V,
): Type<Map<Infer<K>, Infer<V>>> {
  return defineType((scope) => ({
    ...mapCodec(resolveKey(key, scope), scope.resolve(value)),
    spreader: entriesSpreader,
  }));
}

export function mapCodec(key: Codec, value: Codec): Codec {
  const codec: Codec = {
    name: `Map<${key.name}, ${value.name}>`,
    shape: { kind: "map", key, value },
    describe: (describer) => ({
      type: "object",
      propertyNames: key.shape?.kind === "string" ? undefined : describer.keys(key),
      additionalProperties: describer.of(value),
    }),
    parts: () => [key, value],
    read(json, walk, depth) {
      if (!holdsEntries(json, "read")) return refuseEntries(codec, json, walk);
      const inner = walk.descend(depth, codec, json);
      return inner === INVALID ? INVALID : readEntries(key, value, json, walk, inner);
    },
    write(input, walk, depth) {
      if (builtInName(input) !== "Map") return walk.mismatch("a Map", input);
      const entries = input as Map<unknown, unknown>;
      const inner = walk.descend(depth, codec, entries);
      return inner === INVALID ? INVALID : writeEntries(key, value, entries, walk, inner);
    },
  };
  return codec;
}

function readEntries(
  key: Codec,
  value: Codec,
  json: Dictionary,
  walk: Walk,
  depth: number,
): unknown {
  const entries = new Map<unknown, unknown>();
  const spellings = key.shape?.kind === "string" ? undefined : new Map<unknown, string>();
  let isValid = true;
  for (const text of Object.keys(json)) {
    if (json[text] === undefined) continue;
    let entryKey = readKey(key, text, walk, depth);
    if (spellings && entryKey !== INVALID) {
      const identity = identityOfKey(key, entryKey, walk, depth);
      if (!isNewKey(identity, text, spellings, walk)) entryKey = INVALID;
    }
    const entryValue = walk.visit(value.read, json[text], text, depth);
    if (entryKey !== INVALID && entryValue !== INVALID) entries.set(entryKey, entryValue);
    else if (walk.explains) isValid = false;
    else return INVALID;
  }
  return isValid ? entries : INVALID;
}

function isNewKey(
  identity: unknown,
  text: string,
  spellings: Map<unknown, string>,
  walk: Walk,
): boolean {
  const earlier = spellings.get(identity);
  if (earlier === undefined) spellings.set(identity, text);
  else
    walk.at([text], () =>
      walk.fail("duplicate", `reads as the same key as ${walk.show(earlier)}`, SAME_KEY),
    );
  return earlier === undefined;
}

function writeEntries(
  key: Codec,
  value: Codec,
  entries: Map<unknown, unknown>,
  walk: Walk,
  depth: number,
): unknown {
  const json: Dictionary = {};
  let isValid = true;
  for (const [entryKey, entryValue] of entries) {
    const text = writeKey(key, entryKey, walk, depth);
    let written: unknown = INVALID;
    if (text !== INVALID) {
      written = Object.hasOwn(json, text)
        ? walk.at([text], () =>
            walk.fail("duplicate", "is the wire name of two keys of the map", SAME_KEY),
          )
        : walk.visit(value.write, entryValue, text, depth);
      setKey(json, text, written);
    }
    if (written === INVALID && !walk.explains) return INVALID;
    if (written === INVALID) isValid = false;
  }
  return isValid ? json : INVALID;
}
