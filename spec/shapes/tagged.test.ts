import { ObjectLike, Prop, t, type TypeLike } from "classlike";
import { engines, issue, issuesOf, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Potion {
  @Prop("heal", Number) heal = 20;
}
class Ball {
  @Prop("rate", Number) rate = 1;
}
@ObjectLike({ unknownKeys: "keep" })
class Unknown {}

const items = { potion: Potion, ball: Ball };
const Item = t.tagged(items, { tag: "kind" });

describe.each(engines)("tagged unions on the $name", ({ mapper, mapperWith }) => {
  describe.each([
    {
      form: "internal",
      options: { tag: "kind" },
      wrap: (kind: string, data: object) => ({ kind, ...data }),
      badField: "rate invalid_type",
      badTag: "kind invalid_value",
      noTag: "kind missing_key",
    },
    {
      form: "adjacent",
      options: { tag: "kind", content: "data" },
      wrap: (kind: string, data: object) => ({ kind, data }),
      badField: "data.rate invalid_type",
      badTag: "kind invalid_value",
      noTag: "kind missing_key",
    },
    {
      form: "external",
      options: { external: true as const },
      wrap: (kind: string, data: object) => ({ [kind]: data }),
      badField: "ball.rate invalid_type",
      badTag: "(root) invalid_value",
      noTag: "(root) invalid_length",
    },
  ])("$form", ({ options, wrap, badField, badTag, noTag }) => {
    const type = t.tagged(items, options);
    const open = t.tagged(items, { ...options, fallback: Unknown });

    test("reads by tag, fills in defaults, and leaves the input alone", () => {
      const input = wrap("potion", {});
      expect(mapper.fromJSON(type, input)).toStrictEqual(new Potion());
      expect(input).toEqual(wrap("potion", {}));
    });

    test("writes by class, and a subclass as its declared parent", () => {
      class MasterBall extends Ball {
        @Prop("serial", Number) serial = 7;
      }
      expect(mapper.stringify([new Potion(), new MasterBall()], [type])).toBe(
        JSON.stringify([wrap("potion", { heal: 20 }), wrap("ball", { rate: 1 })]),
      );
    });

    test("reports the tagged variant's issues alone", () => {
      expect(placesOf(mapper.tryFromJSON(type, wrap("ball", { rate: "x" })))).toEqual([badField]);
    });

    test.each(["berry", "constructor", "__proto__"])("refuses the tag %s", (tag) => {
      expect(placesOf(mapper.tryFromJSON(type, wrap(tag, {})))).toEqual([badTag]);
    });

    test("needs an object with a tag, even with a fallback", () => {
      expect(placesOf(mapper.tryFromJSON(open, {}))).toEqual([noTag]);
      expect(placesOf(mapper.tryFromJSON(open, []))).toEqual(["(root) invalid_type"]);
    });

    test("does not take the tag for an unknown key", () => {
      const strict = mapperWith({ unknownKeys: "reject" });
      expect(strict.fromJSON(type, wrap("ball", {}))).toStrictEqual(new Ball());
    });

    test("refuses to write a value of no variant", () => {
      expect(placesOf(() => mapper.toJSON({ weight: 1 }, type))).toEqual(["(root) no_variant"]);
    });

    test("gives a new tag to the fallback, which writes it back", () => {
      const json = wrap("berry", { taste: "dry" });
      const read = mapper.fromJSON(open, json);
      expect(read).toBeInstanceOf(Unknown);
      expect(mapper.toJSON(read, open)).toEqual(json);
    });

    test("does not hide a known variant's issues behind the fallback", () => {
      expect(placesOf(mapper.tryFromJSON(open, wrap("ball", { rate: "x" })))).toEqual([badField]);
    });
  });

  test("an unknown tag lists the known ones", () => {
    expect(issuesOf(mapper.tryFromJSON([Item], [{ kind: "berry" }]))).toEqual([
      issue([0, "kind"], "invalid_value", 'expected one of "potion", "ball", got "berry"'),
    ]);
  });

  test("a plain row is written by its own tag", () => {
    const row = { kind: "ball", rate: 2, secret: 1 };
    expect(mapper.toJSON(row, Item)).toEqual({ kind: "ball", rate: 2 });
  });

  test("a variant may be nothing but its tag", () => {
    class Nothing {}
    const type = t.tagged({ none: Nothing }, { tag: "kind" });
    expect(mapper.fromJSON(type, { kind: "none" })).toStrictEqual(new Nothing());
    expect(mapper.toJSON(new Nothing(), type)).toEqual({ kind: "none" });
  });

  test("a variant may be a union on another tag", () => {
    const type = t.tagged({ item: Item }, { tag: "group" });
    const json = { group: "item", kind: "ball", rate: 1 };
    expect(mapperWith({ unknownKeys: "reject" }).fromJSON(type, json)).toStrictEqual(new Ball());
    expect(mapper.toJSON(new Ball(), type)).toEqual(json);
  });

  test("values with no class are written under the one tag that fits, never a guessed one", () => {
    const type = t.tagged({ id: Number, name: String, alias: String }, { external: true });
    expect(mapper.toJSON(25, type)).toEqual({ id: 25 });
    expect(placesOf(() => mapper.toJSON("Sparky", type))).toEqual(["(root) no_variant"]);
  });

  test("keys beside an adjacent tag are kept", () => {
    const keeping = mapperWith({ unknownKeys: "keep" });
    const type = t.tagged(items, { tag: "kind", content: "data" });
    const json = { kind: "ball", data: { rate: 2, inner: 1 }, outer: 2 };
    expect(keeping.toJSON(keeping.fromJSON(type, json), type)).toEqual(json);
  });

  describe("a base class that stands for its subclasses", () => {
    @ObjectLike({ variants: () => t.tagged({ leaf: Leaf, fork: Fork }, { tag: "type" }) })
    abstract class Tree {
      @Prop() id!: number;
    }
    class Leaf extends Tree {}
    class Fork extends Tree {
      @Prop("parts", [Tree]) parts!: Tree[];
    }
    const json = { type: "fork", id: 1, parts: [{ type: "leaf", id: 2 }] };

    test("reads the subclasses", () => {
      const parts = [Object.assign(new Leaf(), { id: 2 })];
      expect(mapper.fromJSON(Tree, json)).toStrictEqual(
        Object.assign(new Fork(), { id: 1, parts }),
      );
    });

    test("writes the tags, with a type or without", () => {
      const tree = mapper.fromJSON(Tree, json);
      expect(mapper.toJSON(tree, Tree)).toEqual(json);
      expect(mapper.toJSON({ trees: [tree] })).toEqual({ trees: [json] });
    });
  });

  describe("t.choice", () => {
    const Answer = t.choice({ no: t.emptyObject(), yes: String, later: Date });

    test("keeps the tag with the value", () => {
      const json = { tag: "later", value: "2024-03-09T00:00:00.000Z" };
      const answer = mapper.fromJSON(Answer, json);
      expect(answer).toStrictEqual({ tag: "later", value: new Date("2024-03-09") });
      expect(mapper.toJSON(answer, Answer)).toEqual(json);
    });

    test.each([
      [{ tag: "yes", value: 1 }, "value invalid_type"],
      [{ tag: "yes" }, "value missing_key"],
    ])("refuses %j in both directions", (json, place) => {
      expect(placesOf(mapper.tryFromJSON(Answer, json))).toEqual([place]);
      expect(placesOf(() => mapper.toJSON(json, Answer))).toEqual([place]);
    });

    test("is not renamed by the mapper's naming", () => {
      const json = { tag: "yes", value: "hi" };
      expect(mapperWith({ naming: "PascalCase" }).toJSON(json, Answer)).toEqual(json);
    });
  });

  test.each<[string, TypeLike]>([
    ["t.tagged got an object and no variants.", t.tagged({}, { tag: "kind" })],
    ["t.choice got an object and no variants.", t.choice({})],
    ["t.tagged does not know where the tag is.", t.tagged(items, {} as never)],
    ["t.tagged does not know where the tag is.", t.tagged(items, { tag: "a", content: "a" })],
    [
      'The variant "name" is string, which has no room for a tag.',
      t.tagged({ name: String }, { tag: "kind" }),
    ],
  ])("mistake: %s", (problem, type) => {
    expect(mistakesOf(() => mapper.fromJSON(type, {}))).toMatchObject([{ problem }]);
  });

  describe("a fallback with a field for the tag", () => {
    class Other {
      @Prop("kind", String) kind = "map";
    }
    const Open = t.tagged(items, { tag: "kind", fallback: Other });

    test("must not write the tag of another variant", () => {
      expect(
        issuesOf(() => mapper.toJSON(Object.assign(new Other(), { kind: "ball" }), Open)),
      ).toEqual([
        issue(
          [],
          "invalid_value",
          'expected the fallback to write a tag of no other variant, got "ball"',
        ),
      ]);
    });

    test("gets the tag of a union around its own, as the variants do", () => {
      class Shelf {
        @Prop("all", [t.tagged({ item: Open }, { tag: "family" })]) all!: unknown[];
      }
      const json = {
        all: [
          { family: "item", kind: "key" },
          { family: "item", kind: "ball", rate: 2 },
        ],
      };
      const shelf = mapper.fromJSON(Shelf, json);
      expect(shelf.all).toEqual([expect.any(Other), expect.any(Ball)]);
      expect(mapper.toJSON(shelf)).toEqual(json);
      expect(JSON.parse(mapper.stringify(shelf))).toEqual(json);
      expect(mapper.toJSON(json, Shelf)).toEqual(json);
    });
  });

  test("a class under two tags is written by its own tag field", () => {
    class Coin {
      @Prop("kind", String) kind!: string;
    }
    class Purse {
      @Prop("coins", [t.tagged({ gold: Coin, tin: Coin }, { tag: "kind" })]) coins!: Coin[];
    }
    const json = { coins: [{ kind: "tin" }, { kind: "gold" }] };
    const purse = mapper.fromJSON(Purse, json);
    expect(mapper.toJSON(purse)).toEqual(json);
    expect(mapper.stringify(purse)).toBe(JSON.stringify(json));
  });

  test("a fallback that writes no object is refused", () => {
    const fallback = t.custom(String, { decode: () => ({}), encode: () => "map" });
    const noTag = {
      code: "invalid_value",
      message: expect.stringContaining("the fallback to write a tag"),
    };
    expect(
      issuesOf(() => mapper.toJSON({}, t.tagged(items, { tag: "kind", fallback }))),
    ).toMatchObject([noTag]);
    expect(
      issuesOf(() => mapper.toJSON({}, t.tagged(items, { external: true, fallback }))),
    ).toMatchObject([{ variants: [{}, {}, { issues: [noTag] }] }]);
  });

  test("a fallback of any JSON keeps the tag of a union around its own", () => {
    const inner = t.tagged(items, { tag: "kind", fallback: t.json() });
    const type = t.tagged({ item: inner }, { tag: "family" });
    const json = { family: "item", kind: "map" };
    expect(mapper.toJSON(mapper.fromJSON(type, json), type)).toEqual(json);
  });
});
