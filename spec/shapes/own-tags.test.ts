import { ObjectLike, Prop, t, type TypeLike } from "classlike";
import { testWithAjv, validatorOf } from "../schema/validators.js";
import { engines, issue, issuesOf } from "../support/engines.js";
import { read, written } from "../support/every-way.js";
import { placesOf } from "./places.js";

@ObjectLike({ variants: () => t.tagged({ pet: Pet }, { tag: "family" }) })
abstract class Animal {}

@ObjectLike({ variants: () => t.tagged({ cat: Cat, dog: () => Dog }, { tag: "kind" }) })
abstract class Pet extends Animal {
  @Prop(String) name = "Tom";
}
class Cat extends Pet {}
class Dog extends Pet {}
class Kitten extends Cat {}

class Basket {
  @Prop(Cat) cat = new Cat();
}

const cat = { family: "pet", kind: "cat", name: "Tom" };

describe.each(engines)("a variant named by its own class, on the $name", (engine) => {
  const { mapper, mapperWith } = engine;
  const [strict, keeping] = (["reject", "keep"] as const).map((unknownKeys) =>
    mapperWith({ unknownKeys }),
  );

  test.each<[string, unknown, TypeLike | undefined, unknown]>([
    ["alone", new Cat(), Cat, cat],
    ["in a field", new Basket(), Basket, { cat }],
    ["in a list", [new Cat()], [Cat], [cat]],
    ["as a subclass of it", new Kitten(), undefined, cat],
    ["through the nearer base class", new Cat(), Pet, cat],
    ["through an omit", new Cat(), t.omit(Cat, []), cat],
  ])("is written with its tags %s", (_, value, type, json) => {
    expect(written(mapper, value, type)).toEqual(json);
  });

  test.each<[string, unknown, TypeLike, string]>([
    ["alone", new Dog(), Cat, "(root)"],
    ["in a field", { cat: new Dog() }, Basket, "cat"],
    ["in a list", [new Cat(), new Dog()], [t.partial(Cat)], "[1]"],
  ])("another variant is not written as it %s", (_, value, type, place) => {
    for (const write of [() => mapper.toJSON(value, type), () => mapper.stringify(value, type)])
      expect(placesOf(write)).toEqual([`${place} invalid_value`]);
  });

  test("what has no tag of the family may stand for it", () => {
    class Row {
      @Prop(String) name = "Tom";
    }
    expect(written(mapper, new Row(), Cat)).toEqual(cat);
    expect(written(mapper, new Dog(), t.pick(Cat, ["name"]))).toEqual({ name: "Tom" });
  });

  test("a pick writes just its fields", () => {
    expect(written(mapper, new Cat(), t.pick(Cat, ["name"]))).toEqual({ name: "Tom" });
  });

  test.each([cat, { name: "Tom" }])("reads %j under every policy", (json) => {
    for (const each of [mapper, strict, keeping]) {
      expect(read(each, Basket, { cat: json })).toStrictEqual(new Basket());
      expect(written(each, each.fromJSON(Cat, json), Cat)).toEqual(cat);
    }
  });

  test("refuses another tag, in a read or a patch", () => {
    const wrong = [issue(["cat", "kind"], "invalid_value", 'expected "cat", got "dog"')];
    const json = { cat: { kind: "dog" } };
    expect(issuesOf(mapper.tryFromJSON(Basket, json))).toEqual(wrong);
    expect(issuesOf(mapper.tryParse(Basket, JSON.stringify(json)))).toEqual(wrong);
    expect(issuesOf(() => mapper.patch(new Basket(), json))).toEqual(wrong);
    expect(placesOf(mapper.tryFromJSON(t.partial(Cat), json.cat))).toEqual(["kind invalid_value"]);
  });

  test.each([t.union(Cat, Dog), t.oneOf(Cat, Dog)])("its tag decides a union: %#", (type) => {
    expect(read(mapper, type, { kind: "dog" })).toBeInstanceOf(Dog);
  });

  testWithAjv("its schema has the tag, which only output must have", () => {
    const input = validatorOf(strict.jsonSchema(Cat));
    expect([cat, {}, { kind: "dog" }].map((json) => input(json))).toEqual([true, true, false]);
    expect(mapper.jsonSchema(Cat, { io: "output" })).toMatchObject({
      required: expect.arrayContaining(["kind"]),
    });
  });

  test("a field for the tag must hold it, and is free where the class has several", () => {
    @ObjectLike({ variants: () => t.tagged({ note: Note, gold: Coin, tin: Coin }, { tag: "k" }) })
    class Money {
      @Prop(String) k!: string;
    }
    class Note extends Money {}
    class Coin extends Money {}
    expect(written(mapper, { k: "note" }, Note)).toEqual({ k: "note" });
    expect(placesOf(() => mapper.stringify({ k: "tin" }, Note))).toEqual(["k invalid_value"]);
    expect(written(mapper, read(mapper, Coin, { k: "tin" }), Coin)).toEqual({ k: "tin" });
  });

  test("a generic variant has its tag", () => {
    @ObjectLike({ variants: () => t.tagged({ ok: t.generic(Ok, t.param(0)) }, { tag: "is" }) })
    class Result {}
    class Ok<T> extends Result {
      @Prop(t.param(0)) value!: T;
    }
    expect(written(mapper, { value: 1 }, t.generic(Ok, Number))).toEqual({ is: "ok", value: 1 });
  });

  test("under keep, a class that is only listed in a t.tagged keeps the tag that it came with", () => {
    class Ball {
      @Prop(Number) rate = 1;
    }
    const type = t.tagged({ ball: Ball }, { tag: "kind" });
    for (const json of [
      { kind: "ball", rate: 2 },
      { kind: "ball", rate: 2, maker: "Silph" },
    ]) {
      for (const ball of [keeping.fromJSON(type, json), keeping.parse(type, JSON.stringify(json))])
        expect([written(keeping, ball), written(keeping, ball, type)]).toEqual([json, json]);
    }
  });

  test("a class that its parent and its grandparent both list is written with its own tag", () => {
    const tag = "kind";
    @ObjectLike({ variants: () => t.tagged({ ball: Ball, great: Great }, { tag }) })
    class Item {
      @Prop(String, { optional: true }) kind?: string;
    }
    @ObjectLike({ variants: () => t.tagged({ great: Great }, { tag, fallback: Ball }) })
    class Ball extends Item {}
    class Great extends Ball {}
    expect(written(mapper, [new Ball(), new Great()], [Item])).toEqual([
      { kind: "ball" },
      { kind: "great" },
    ]);
  });

  test("a number for a tag points to t.oneOf", () => {
    const type = t.tagged({ 2: Basket }, { tag: "type" });
    expect(issuesOf(mapper.tryFromJSON(type, { type: 2 }))).toMatchObject([
      { path: ["type"], message: expect.stringContaining("t.oneOf, with t.literal fields") },
    ]);
  });
});
