import { Prop, t, type Type, type TypeLike } from "classlike";
import { engines } from "../support/engines.js";
import { written } from "../support/every-way.js";
import { placesOf } from "./places.js";

class Cat {
  @Prop("cat_name", String) name!: string;
}
class Dog {
  @Prop("dog_name", t.string({ minLength: 1 })) name!: string;
}
class Page<T> {
  @Prop([t.param(0)]) items!: T[];
}

const rex = { dog_name: "Rex" };
const newDog = (name = "Rex") => Object.assign(new Dog(), { name });

describe.each(engines)("variants that overlap, on the $name", ({ mapper }) => {
  /** In a list too, where generated code may choose the variant. */
  const expectRoundTrip = (item: TypeLike, one: unknown) => {
    for (const [type, json] of [
      [item, one],
      [[item], [one]],
    ] as [TypeLike, unknown][]) {
      for (const value of [mapper.fromJSON(type, json), mapper.parse(type, JSON.stringify(json))])
        expect(written(mapper, value, type)).toEqual(json);
    }
  };

  describe.each([t.union, t.oneOf])("%p", (union) => {
    describe.each<[string, (item: TypeLike) => TypeLike, unknown, (dog: Dog) => unknown]>([
      ["records", t.record, { a: rex }, (a) => ({ a })],
      ["maps", (x) => t.map(String, x), { a: rex }, (a) => new Map([["a", a]])],
      ["sets", t.set, [rex], (a) => new Set([a])],
      ["tuples", (x) => t.tuple(Number, x), [1, rex], (a) => [1, a]],
      ["lists with a null", (x) => [t.nullable(x)], [null, rex], (a) => [null, a]],
      ["lists of lists", (x) => [[x]], [[], [rex]], (a) => [[], [a]]],
      [
        "generic classes",
        (x) => t.generic(Page, x),
        { items: [rex] },
        (a) => Object.assign(new Page(), { items: [a] }),
      ],
    ])("of %s", (_, around, json, holding) => {
      const type = union(around(Cat), around(Dog));

      test("writes what it read", () => {
        expectRoundTrip(type, json);
      });

      test("writes a new value by the instances in it", () => {
        expect(written(mapper, holding(newDog()), type)).toEqual(json);
      });

      test("does not write a bad instance as another class", () => {
        expect(placesOf(() => mapper.toJSON(holding(newDog("")), type))).toEqual([
          "(root) no_variant",
        ]);
      });
    });

    const nameOnly = t.custom(String, { decode: (name) => ({ name }), encode: (it) => it.name });
    const csv = t.custom(String, {
      decode: (text) => text.split(","),
      encode: (all) => all.join(),
    });

    test.each<[string, TypeLike[], unknown]>([
      ["a day", [Date, t.date({ format: "date" })], "2013-04-02"],
      ["milliseconds", [t.date({ format: "epoch-seconds" }), Date], "2013-04-02T00:00:00.250Z"],
      ["a view", [t.pick(Cat, ["name"]), t.pick(Dog, ["name"])], rex],
      ["a record that looks like a row", [Cat, t.record(String)], { name: "Rex", age: "3" }],
      ["a view beside a conversion", [nameOnly, t.pick(Dog, ["name"])], rex],
      ["a list beside a conversion", [csv, [String]], ["a,b"]],
    ])("a value with no class is written as the variant that read it: %s", (_, types, json) => {
      const type = union(...types);
      expectRoundTrip(type, json);
    });
  });

  test("a value that no longer fits the variant that read it takes another", () => {
    const type = t.union(Date, t.date({ format: "date" }));
    const day = mapper.fromJSON(type, "2013-04-02");
    day.setUTCHours(5);
    expect(written(mapper, day, type)).toBe("2013-04-02T05:00:00.000Z");
  });

  test("the instances tell a tag too", () => {
    const type = t.tagged({ cats: t.record(Cat), dogs: t.record(Dog) }, { external: true });
    expect(written(mapper, { a: newDog() }, type)).toEqual({ dogs: { a: rex } });
  });

  test("an entity is still written as the first class that describes it", () => {
    const anything = t.custom(String, { decode: (text): unknown => text, encode: String });
    expect(written(mapper, [newDog()], t.union([Cat], anything))).toEqual([{ cat_name: "Rex" }]);
  });

  test("under coerce, a union that holds a list of itself wraps a value once", () => {
    const Nested: Type = t.union(Number, [() => Nested]);
    expect(mapper.fromJSON(Nested, ["1", ["2"]], { coerce: true })).toEqual([1, [2]]);
    for (const json of ["abc", {}]) {
      const result = mapper.tryFromJSON(Nested, json, { coerce: true });
      expect(placesOf(result)).toEqual(["(root) no_variant"]);
    }
  });
});
