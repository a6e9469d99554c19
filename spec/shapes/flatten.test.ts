import { ObjectLike, Prop, t, type TypeLike } from "classlike";
import { engines, errorOf, issuesOf, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Scores {
  @Prop("player_name", { aliases: ["nick"] }) name!: string;
  @Prop({ optional: true, writeOnly: true }) pin?: string;
  @Prop(Number, { readOnly: true }) rank = 1;
  @Prop(t.record(Number), { flatten: true }) scores!: Record<string, number>;
}
class Cat {
  @Prop() lives!: number;
}
class Dog {
  @Prop() breed!: string;
  @Prop(t.nullable(String), { optional: true }) chip?: string | null;
}
const pets = { cat: Cat, dog: Dog };

function owning(type: TypeLike, options = {}) {
  class Owner {
    @Prop() id!: number;
    @Prop(type, { flatten: true, ...options }) pet!: unknown;
  }
  return Owner;
}
const Owner = owning(t.tagged(pets, { tag: "kind" }));

describe.each(engines)("flattening on the $name", ({ mapper, mapperWith }) => {
  const strict = mapperWith({ unknownKeys: "reject" });
  const keeping = mapperWith({ unknownKeys: "keep" });

  describe("a record", () => {
    const json = { nick: "Ash", pin: "1996", rank: 9, chess: 3, go: 5 };

    test.each([mapper, strict, keeping])("takes the keys that no field declares", (each) => {
      const scores = each.parse(Scores, JSON.stringify(json));
      expect(scores.scores).toEqual({ chess: 3, go: 5 });
      expect(each.stringify(scores)).toBe('{"player_name":"Ash","rank":1,"chess":3,"go":5}');
      expect(each.fromJSON(Scores, { nick: "Ash" }).scores).toEqual({});
    });

    test("checks each value at its own key", () => {
      expect(placesOf(mapper.tryFromJSON([Scores], [{ go: "5" }]))).toEqual([
        "[0].player_name missing_key",
        "[0].go invalid_type",
      ]);
    });

    test("holds __proto__ and the member's own name as entries", () => {
      const text = '{"player_name":"","rank":1,"__proto__":1,"scores":2}';
      expect(mapper.stringify(mapper.parse(Scores, text))).toBe(text);
    });

    test.each(["player_name", "nick", "pin", "rank"])("cannot write the key %s", (key) => {
      const scores = mapper.fromJSON(Scores, json);
      scores.scores[key] = 1;
      expect(issuesOf(() => mapper.stringify(scores))).toMatchObject([
        { path: [key], code: "duplicate" },
      ]);
    });

    test("is patched by entry", () => {
      const scores = mapper.fromJSON(Scores, json);
      expect(mapper.patch(scores, { go: null, darts: 1, rank: 2 })).toBe(scores);
      expect(scores).toMatchObject({ rank: 1, pin: "1996" });
      expect(scores.scores).toEqual({ chess: 3, darts: 1 });
      expect(placesOf(() => mapper.patch(scores, { darts: "" }))).toEqual(["darts invalid_type"]);
    });

    test("in a view, takes no key of a field that is left out", () => {
      expect(mapper.fromJSON(t.pick(Scores, ["scores"]), json)).toEqual({
        scores: { chess: 3, go: 5 },
      });
      expect(mapper.fromJSON(t.partial(Scores), {})).toStrictEqual({});
      expect(placesOf(strict.tryFromJSON(t.pick(Scores, ["name"]), { nick: "", go: 1 }))).toEqual([
        "go unknown_key",
      ]);
    });

    test("inside a flattened class or a variant, leaves the outer keys alone", () => {
      const outer = mapper.fromJSON(owning(Scores), { id: 7, ...json });
      expect(outer.pet).toMatchObject({ scores: { chess: 3, go: 5 } });
      expect(mapper.toJSON(outer)).toEqual({ id: 7, player_name: "Ash", rank: 1, chess: 3, go: 5 });
      const variant = mapper.fromJSON(t.tagged({ s: Scores }, { tag: "k" }), { k: "s", ...json });
      expect(variant.scores).toEqual({ chess: 3, go: 5 });
    });

    test("stays hidden if it is write-only", () => {
      const Secret = owning(t.record(Number), { writeOnly: true });
      expect(keeping.toJSON(keeping.fromJSON(Secret, { id: 1, key: 5 }))).toEqual({ id: 1 });
      const { message } = errorOf(mapper.tryFromJSON(Secret, { id: 1, token: "hunter2" }));
      expect(message).not.toMatch(/hunter2|token/);
    });

    test("takes no members of an instance that is given as input", () => {
      class Player {
        @Prop(String) nick = "Ash";
        hash = 12345;
      }
      class Named {
        @Prop({ nullAsAbsent: true, optional: true }) note?: string;
      }
      expect(placesOf(mapper.tryFromJSON(Scores, new Player()))).toEqual(["(root) invalid_type"]);
      const withNull = Object.assign(new Player(), { note: null });
      expect(placesOf(keeping.tryFromJSON(Named, withNull))).toEqual(["(root) invalid_type"]);
    });

    test("adds no level of nesting", () => {
      const shallow = mapperWith({ limits: { maxDepth: 1 } });
      expect(shallow.toJSON(shallow.fromJSON(Scores, json))).toMatchObject({ go: 5 });
    });
  });

  test("a map converts its keys", () => {
    const Years = owning(t.map(t.int(), String));
    const years = mapper.fromJSON(Years, { id: 1, 1996: "Red" });
    expect(years.pet).toEqual(new Map([[1996, "Red"]]));
    expect(mapper.toJSON(mapper.patch(years, { 1999: "Gold" }))).toEqual({
      id: 1,
      1996: "Red",
      1999: "Gold",
    });
    expect(placesOf(mapper.tryFromJSON(Years, { id: 1, x: "" }))).toEqual(["x invalid_type"]);
  });

  describe("a union", () => {
    const stop = { ...pets, stop: t.unit() };

    test.each<[TypeLike, string]>([
      [t.tagged(pets, { tag: "kind" }), '{"id":1,"kind":"cat","lives":9}'],
      [t.tagged(pets, { tag: "t", content: "c" }), '{"id":1,"t":"cat","c":{"lives":9}}'],
      [t.tagged(pets, { external: true }), '{"id":1,"cat":{"lives":9}}'],
      [t.tagged(stop, { external: true }), '{"id":1,"stop":null}'],
      [t.tagged(stop, { tag: "t", content: "c" }), '{"id":1,"t":"stop"}'],
      [t.choice(pets), '{"id":1,"tag":"cat","value":{"lives":9}}'],
      [t.oneOf(Dog, Cat), '{"id":1,"lives":9}'],
    ])("%#: stands beside the other keys", (type, text) => {
      for (const each of [mapper, strict, keeping])
        expect(each.stringify(each.parse(owning(type), text))).toBe(text);
    });

    test("reports a bad tag, and nothing that follows from it", () => {
      expect(placesOf(strict.tryFromJSON(Owner, { id: 1, kind: "fox", lives: 1 }))).toEqual([
        "kind invalid_value",
      ]);
      expect(placesOf(mapper.tryFromJSON(Owner, { id: 1 }))).toEqual(["kind missing_key"]);
    });

    test("may be optional", () => {
      const Maybe = owning(t.tagged(pets, { tag: "kind" }), { optional: true });
      expect(mapper.toJSON(mapper.fromJSON(Maybe, { id: 1 }))).toEqual({ id: 1 });
      expect(placesOf(mapper.tryFromJSON(Maybe, { id: 1, lives: 1 }))).toEqual([
        "kind missing_key",
      ]);
    });

    test("leaves another variant's keys to the object", () => {
      const json = { id: 1, kind: "cat", lives: 9, breed: "none" };
      expect(placesOf(strict.tryFromJSON(Owner, json))).toEqual(["breed unknown_key"]);
      expect(keeping.toJSON(keeping.fromJSON(Owner, json))).toEqual(json);

      class Listing extends Owner {
        @Prop(t.record(String), { flatten: true }) notes!: Record<string, string>;
      }
      const listing = mapper.fromJSON(Listing, json);
      expect(listing.notes).toEqual({ breed: "none" });
      expect(mapper.toJSON(listing)).toEqual(json);
      listing.pet = mapper.fromJSON(Dog, { breed: "pug" });
      listing.notes = { chip: "x" };
      expect(placesOf(() => mapper.toJSON(listing))).toEqual(["chip duplicate"]);
    });

    test("a fallback that keeps unknown keys gets them", () => {
      @ObjectLike({ unknownKeys: "keep" })
      class Unknown {}
      const Open = owning(t.tagged(pets, { tag: "kind", fallback: Unknown }));
      const json = { id: 1, kind: "fox", den: "hill" };
      expect(strict.toJSON(strict.fromJSON(Open, json))).toEqual(json);
      expect(placesOf(strict.tryFromJSON(Open, { id: 1, kind: "cat", lives: 1, den: 1 }))).toEqual([
        "den unknown_key",
      ]);
    });

    test("is patched in place, or becomes another variant", () => {
      const owner = strict.fromJSON(Owner, { id: 1, kind: "cat", lives: 9 });
      const { pet } = owner;
      expect(strict.patch(owner, { lives: 8 }).pet).toBe(pet);
      expect(placesOf(() => strict.patch(owner, { breed: "" }))).toEqual(["breed unknown_key"]);
      strict.patch(owner, { kind: "dog", lives: null, breed: "pug", chip: null });
      expect(mapper.toJSON(owner)).toEqual({ id: 1, kind: "dog", breed: "pug", chip: null });
    });
  });

  test("contradictions are mistakes", () => {
    class Twice extends Scores {
      @Prop(t.map(String, String), { flatten: true }) more!: Map<string, string>;
    }
    class Clash extends Owner {
      @Prop() lives!: number;
    }
    class Loop {
      @Prop(t.tagged({ loop: () => Loop }, { tag: "k" }), { flatten: true }) inner!: unknown;
    }
    const problemsOf = (type: TypeLike) =>
      mistakesOf(() => mapper.fromJSON(type, {})).map(({ where, problem }) => [where, problem]);
    expect(problemsOf(Twice)).toEqual([
      ["Twice.more", "The keys that no field declares also go to the field scores."],
    ]);
    expect(problemsOf(Clash)).toEqual([
      ["Clash.pet", 'The key "lives" of a variant also belongs to another field.'],
    ]);
    expect(problemsOf(Loop)).toContainEqual(["Loop", "Loop is flattened into itself."]);
    for (const type of [t.union(Cat, String), t.nullable(Cat), t.json(), [Cat] as const])
      expect(problemsOf(owning(type))).toEqual([["Owner.pet", expect.stringMatching(/^Only/)]]);
  });
});
