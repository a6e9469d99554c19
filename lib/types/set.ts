import type { Codec } from "../codec/codec.js";
import { reaches } from "../codec/reaches.js";
import { defineType } from "../codec/scope.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { rounded } from "../json/number.js";
import { builtInName } from "../json/value.js";
import type { Infer, Type, TypeLike } from "../model/type.js";
import { coerceList, mapItems } from "./array.js";
import { wrongKind } from "./wrong-kind.js";

/** A `Set`, as an array. A repeated item is an issue, since the set would lose it. */
export function set<const X extends TypeLike>(item: X): Type<Set<Infer<X>>> {
  return defineType((scope) => setCodec(scope.resolve(item)));
}

export function setCodec(item: Codec): Codec {
  const codec: Codec = {
    name: `Set<${item.name}>`,
    shape: { kind: "set", item },
    describe: (describer) => ({
      type: "array",
      items: describer.of(item),
      uniqueItems: item.isPrimitive,
    }),
    parts: () => [item],
    coerce: coerceList,
    read(json, walk, depth) {
      if (!Array.isArray(json)) return wrongKind(codec, "an array", json, walk);
      const items = mapItems(json, item.read, walk, walk.descend(depth, codec, json));
      if (items === INVALID) return INVALID;
      const distinct = new Set(items);
      if (distinct.size === items.length) return distinct;
      // Two values that an API has added are no repeat, though both read as the fallback.
      const compared = reaches(item, (each) => each.hasFallback) ? json.map(rounded) : items;
      return new Set(compared).size === items.length ? distinct : reportRepeats(compared, walk);
    },
    write(value, walk, depth) {
      if (builtInName(value) !== "Set") return walk.mismatch("a Set", value);
      const items = value as Set<unknown>;
      return mapItems([...items], item.write, walk, walk.descend(depth, codec, items));
    },
  };
  return codec;
}

function reportRepeats(items: readonly unknown[], walk: Walk): unknown {
  const firstIndices = new Map<unknown, number>();
  for (const [index, item] of items.entries()) {
    const first = firstIndices.get(item);
    if (first === undefined) firstIndices.set(item, index);
    else
      walk.at([index], () =>
        walk.fail("duplicate", `repeats item ${first} of the set`, { firstIndex: first }),
      );
  }
  return INVALID;
}
