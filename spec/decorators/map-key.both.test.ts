import { MapKey, Prop, t } from "classlike";
import { engines, issue, issuesOf, mistakesOf } from "../support/engines.js";

enum Element {
  Fire = "fire",
}

@MapKey<Coord>({ toKey: ({ x, y }) => `${x},${y}`, fromKey: (key) => Coord.parse(key) })
class Coord {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  static parse(key: string): Coord {
    const match = /^(\d+),(\d+)$/.exec(key);
    if (!match) throw new Error("is not x,y");
    return new Coord(Number(match[1]), Number(match[2]));
  }
}

describe.each(engines)("@MapKey on the $name", ({ mapper }) => {
  const grid = t.map(Coord, String);

  test("on a field, it works above @Prop, below it, and alone", () => {
    class Dex {
      @MapKey(Number, String) @Prop("by_id") byId!: Map<number, string>;
      @Prop("by_element") @MapKey(Element, [Number]) byElement!: Map<Element, number[]>;
      @MapKey(["a", "b"], Boolean) flags!: Map<"a" | "b", boolean>;
    }
    const json = { by_id: { 25: "Sparky" }, by_element: { fire: [4] }, flags: { b: true } };
    const dex = mapper.fromJSON(Dex, json);
    expect([dex.byId.get(25), dex.byElement.get(Element.Fire), dex.flags.get("b")]).toEqual([
      "Sparky",
      [4],
      true,
    ]);
    expect(mapper.toJSON(dex)).toEqual(json);
  });

  test("on a class, it converts keys both ways, with a type or without", () => {
    const cells = mapper.fromJSON(grid, { "3,4": "tree" });
    expect([...cells]).toStrictEqual([[new Coord(3, 4), "tree"]]);
    expect(mapper.toJSON(cells, grid)).toEqual({ "3,4": "tree" });
    expect(mapper.toJSON(cells)).toEqual({ "3,4": "tree" });
  });

  test("bad and repeated keys are issues", () => {
    expect(issuesOf(mapper.tryFromJSON(grid, { x: "", "3,4": "", "03,4": "" }))).toEqual([
      issue(["x"], "custom", "bad key: is not x,y"),
      issue(["03,4"], "duplicate", 'reads as the same key as "3,4"'),
    ]);
  });

  test("a key class with no fields is its text as a value too", () => {
    expect(mapper.fromJSON(Coord, "1,2")).toStrictEqual(new Coord(1, 2));
    expect(mapper.toJSON(new Coord(1, 2))).toBe("1,2");
  });

  test("a key class with fields is an object as a value", () => {
    @MapKey<Tag>({
      toKey: (tag) => tag.name,
      fromKey: (name) => Object.assign(new Tag(), { name }),
    })
    class Tag {
      @Prop(String) name!: string;
    }
    const json = { a: { name: "b" } };
    expect(mapper.toJSON(mapper.fromJSON(t.map(Tag, Tag), json))).toEqual(json);
  });

  test("a subclass of a key class is not written as an empty object", () => {
    class Tile extends Coord {}
    expect(mistakesOf(() => mapper.toJSON(new Tile(1, 2)))).toEqual([
      {
        where: "Tile",
        problem: "It has no fields, and does not inherit the @MapKey of Coord.",
        fix: "Use Coord as the type, or decorate Tile too.",
      },
    ]);
  });
});
