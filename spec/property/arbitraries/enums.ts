import { EnumLike, MapKey, Prop, t } from "classlike";
import type { Draw } from "./draw.js";
import { type Model, same } from "./model.js";
import { oneOf } from "./scalars.js";

enum Rarity {
  Common,
  Rare = 5,
}

@EnumLike()
class Reaction {
  @Prop("+1") static readonly ThumbsUp = new Reaction("up");
  @Prop("__proto__") static readonly ThumbsDown = new Reaction("down");

  private constructor(readonly way: string) {
    // All cases share these, so damage must not reach them.
    Object.freeze(this);
  }
}

@MapKey<Coord>({ toKey: ({ x, y }) => `${x},${y}`, fromKey: (key) => Coord.parse(key) })
class Coord {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  static parse(key: string): Coord {
    const match = /^(\d),(\d)$/.exec(key);
    if (!match) throw new Error("is not a coordinate");
    return new Coord(Number(match[1]), Number(match[2]));
  }
}

function textEnum(draw: Draw): Model {
  const values = draw.some(1, 3, () => draw.name());
  const fallback = draw.uses("enumFallback", 2) ? values[0] : undefined;
  const title = draw.uses("enumTitle", 3) ? draw.pick(["Kind", "__proto__"]) : undefined;
  return {
    type: t.enum(values, { fallback, title }),
    label: `enum(${JSON.stringify({ values, fallback, title })})`,
    sample: () =>
      fallback !== undefined && draw.oneIn(3)
        ? { json: "added later", written: fallback }
        : same(draw.pick(values)),
  };
}

function enumNames(draw: Draw): Model {
  if (draw.oneIn(2))
    return oneOf(draw, t.enum(Rarity, { names: true }), "named", ["Common", "Rare"]);
  const Rare = draw.name();
  const type = t.enum(Rarity, { names: { Common: "common", Rare } });
  return oneOf(draw, type, "renamed", ["common", Rare]);
}

function openEnum(draw: Draw): Model {
  if (draw.oneIn(2)) return oneOf(draw, t.enum(Rarity, { open: true }), "open Rarity", [0, 5, 9]);
  const type = t.enum(Reaction, { open: true });
  return oneOf(draw, type, "open Reaction", ["+1", "__proto__", "constructor", "added later"]);
}

/** Types with a fixed set of values or spellings. Each can be the key of a map. */
export const ENUMS = {
  enum: textEnum,
  numericEnum: (draw: Draw) => oneOf(draw, t.enum(Rarity), "Rarity", [0, 5]),
  enumNames,
  openEnum,
  enumClass: (draw: Draw) => oneOf(draw, Reaction, "Reaction", ["+1", "__proto__"]),
  keyClass: (draw: Draw) => oneOf(draw, Coord, "Coord", ["0,0", "3,4"]),
};
