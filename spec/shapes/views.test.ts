import { ObjectLike, Prop, t, type TypeLike } from "classlike";
import { engines, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Move {
  @Prop("move_name") name!: string;
  @Prop("power", Number) power = 40;
  @Prop("effect", t.nullable(String)) effect!: string | null;
}

describe.each(engines)("partial, pick and omit on the $name", ({ mapper, mapperWith }) => {
  const json = { move_name: "Jab", effect: null };

  test.each<[string, TypeLike, object]>([
    ["a partial fills in no default", t.partial(Move), { name: "Jab", effect: null }],
    ["a pick does", t.pick(Move, ["name", "power"]), { name: "Jab", power: 40 }],
    ["an omit does", t.omit(Move, ["name"]), { power: 40, effect: null }],
    ["they combine", t.partial(t.omit(Move, ["effect"])), { name: "Jab" }],
    ["in either order", t.omit(t.partial(Move), ["effect"]), { name: "Jab" }],
  ])("%s", (_, type, expected) => {
    expect(mapper.fromJSON(type, json)).toStrictEqual(expected);
  });

  test("fields are still checked", () => {
    expect(placesOf(mapper.tryFromJSON(t.partial(Move), { power: null }))).toEqual([
      "power invalid_type",
    ]);
    expect(placesOf(mapper.tryFromJSON(t.pick(Move, ["name"]), {}))).toEqual([
      "move_name missing_key",
    ]);
  });

  test("they write only their fields", () => {
    expect(mapper.toJSON({ name: "Jab" }, t.partial(Move))).toEqual({ move_name: "Jab" });
    expect(mapper.toJSON(new Move(), t.pick(Move, ["power"]))).toEqual({ power: 40 });
  });

  test("an omitted key is rejected, and never kept", () => {
    const type = t.omit(Move, ["effect"]);
    const strict = mapperWith({ unknownKeys: "reject" });
    const keeping = mapperWith({ unknownKeys: "keep" });
    expect(placesOf(strict.tryFromJSON(type, json))).toEqual(["effect unknown_key"]);
    expect(keeping.toJSON(keeping.fromJSON(type, json), type)).toEqual({
      move_name: "Jab",
      power: 40,
    });
  });

  describe("the class's check", () => {
    @ObjectLike<Stay>({
      check: (stay) => (stay.nights < 0 ? { field: "to", message: "is early" } : undefined),
    })
    class Stay {
      @Prop(Number) id!: number;
      @Prop(Number) from!: number;
      @Prop(Number) to = 5;
      get nights() {
        return this.to - this.from;
      }
    }

    test.each<[string, TypeLike, object]>([
      ["an omit", t.omit(Stay, ["id"]), { from: 9, to: 1 }],
      ["a pick, with its default", t.pick(Stay, ["from", "to"]), { from: 9 }],
      ["a partial", t.partial(Stay), { from: 9, to: 1 }],
    ])("runs in %s that has all that it reads", (_, type, stay) => {
      expect(placesOf(mapper.tryFromJSON(type, stay))).toEqual(["to custom"]);
      expect(placesOf(mapper.tryParse([type], JSON.stringify([stay])))).toEqual(["[0].to custom"]);
    });

    test.each([t.pick(Stay, ["from"]), t.partial(Stay)])(
      "has no say in one that lacks some",
      (type) => {
        expect(mapper.fromJSON(type, { from: 9 })).toStrictEqual({ from: 9 });
      },
    );

    test("knows that an optional field is absent, but nothing of other members", () => {
      @ObjectLike<Contact>({ check: ({ phone }) => (phone ? undefined : "needs a phone") })
      class Contact {
        @Prop(String, { optional: true }) phone?: string;
      }
      @ObjectLike<Locked>({ check: (it) => (it.isLocked() ? "is locked" : undefined) })
      class Locked {
        #isLocked = false;
        isLocked() {
          return this.#isLocked;
        }
      }
      expect(placesOf(mapper.tryFromJSON(t.omit(Contact, []), {}))).toEqual(["(root) custom"]);
      expect(mapper.fromJSON(t.partial(Contact), {})).toEqual({});
      expect(mapper.fromJSON(t.omit(Locked, []), {})).toEqual({});
    });
  });

  test.each<[string, TypeLike]>([
    ['Move has no mapped field "move_name".', t.pick(Move, ["move_name" as never])],
    ["t.partial needs a mapped class, not string.", t.partial(String)],
  ])("mistake: %s", (problem, type) => {
    expect(mistakesOf(() => mapper.fromJSON(type, {}))).toMatchObject([{ problem }]);
  });
});
