import { parse } from "node:querystring";
import { Prop, t } from "classlike";
import { engines } from "../support/engines.js";
import { placesOf } from "./places.js";

const optional = true;

class Query {
  @Prop("shiny", Boolean, { optional }) shiny?: boolean;
  @Prop("id", Number, { optional }) id?: number;
  @Prop("name", String, { optional }) name?: string;
  @Prop("kinds", [String], { optional }) kinds?: string[];
  @Prop("levels", t.set(t.int({ min: 1 })), { optional }) levels?: Set<number>;
  @Prop("rank", t.nullable(t.enum([1, 2])), { optional }) rank?: 1 | 2 | null;
  @Prop("since", t.date({ format: "epoch-seconds" }), { optional }) since?: Date;
  @Prop("seed", BigInt, { optional }) seed?: bigint;
  @Prop("key", t.union(Number, String), { optional }) key?: number | string;
}

describe.each(engines)("coerce on the $name", ({ mapper, mapperWith }) => {
  const coercing = mapperWith({ coerce: true });

  test.each([
    ["shiny=false", { shiny: false }],
    ["id=12&name=12", { id: 12, name: "12" }],
    ["id=-1.5e2&name=", { id: -150, name: "" }],
    ["kinds=fire", { kinds: ["fire"] }],
    ["kinds=fire&kinds=ice", { kinds: ["fire", "ice"] }],
    ["levels=5", { levels: new Set([5]) }],
    ["rank=2", { rank: 2 }],
    ["since=60", { since: new Date(60_000) }],
    ["seed=9007199254740993", { seed: 9007199254740993n }],
    ["key=25", { key: 25 }],
    ["key=pika", { key: "pika" }],
  ])("?%s is read", (query, expected) => {
    expect(coercing.fromJSON(Query, parse(query))).toEqual(expected);
  });

  test.each([
    ["shiny=maybe", "shiny invalid_type"],
    ["shiny=", "shiny invalid_type"],
    ["id=", "id invalid_type"],
    ["id=+", "id invalid_type"],
    ["id=pika", "id invalid_type"],
    ["id=12px", "id invalid_type"],
    ["id=0x10", "id invalid_type"],
    ["id=1&id=2", "id invalid_type"],
    ["id=1e999", "id out_of_range"],
    ["levels=0", "levels[0] out_of_range"],
    ["rank=", "rank invalid_value"],
  ])("?%s is refused", (query, place) => {
    expect(placesOf(coercing.tryFromJSON(Query, parse(query)))).toEqual([place]);
  });

  test("is off by default, and a call may overrule the mapper", () => {
    const json = { id: "12" };
    expect(placesOf(mapper.tryFromJSON(Query, json))).toEqual(["id invalid_type"]);
    expect(mapper.fromJSON(Query, json, { coerce: true }).id).toBe(12);
    expect(coercing.tryFromJSON(Query, json, { coerce: false }).ok).toBe(false);
  });

  test("never applies to writing", () => {
    expect(placesOf(() => coercing.toJSON({ id: "12" }, Query))).toEqual(["id invalid_type"]);
  });
});
