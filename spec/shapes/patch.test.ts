import { ObjectLike, Prop, t } from "classlike";
import { engines } from "../support/engines.js";
import { placesOf } from "./places.js";

class Author {
  @Prop("givenName", String) givenName = "John";
  @Prop("familyName", String, { optional: true }) familyName?: string;
}

@ObjectLike<Article>({ check: ({ title }) => (title === "" ? "needs a title" : undefined) })
class Article {
  @Prop("id", Number, { readOnly: true }) id = 1;
  @Prop("title", String, { optional: false }) title = "Goodbye!";
  @Prop("author", Author) author: Author = Object.assign(new Author(), { familyName: "Doe" });
  @Prop("tags", [String]) tags = ["example", "sample"];
  @Prop("phoneNumber", String, { optional: true }) phone?: string;
  @Prop("editor", t.nullable(Author)) editor: Author | null = new Author();
  @Prop("votes", t.map(Number, Number)) votes = new Map([
    [1, 1],
    [2, 2],
  ]);
}

describe.each(engines)("patch on the $name", ({ mapper, mapperWith }) => {
  const keeping = mapperWith({ unknownKeys: "keep" });

  describe("a member's name in place of its key", () => {
    test.each(["ignore", "keep", "reject"] as const)("is refused under %s", (unknownKeys) => {
      const article = new Article();
      const action = () => mapperWith({ unknownKeys }).patch(article, { title: "B", phone: "1" });
      expect(placesOf(action)).toEqual(["phone unknown_key"]);
      expect(article).toEqual(new Article());
    });

    test("is patched where the instance keeps such a key", () => {
      const article = keeping.fromJSON(Article, { title: "A", phone: "1" });
      expect(keeping.toJSON(keeping.patch(article, { phone: "2" }))).toMatchObject({ phone: "2" });
    });
  });

  describe("RFC 7396", () => {
    test("the example of section 3, in place", () => {
      const article = new Article();
      const { author } = article;
      const changes = {
        title: "Hello!",
        phoneNumber: "+01-123-456-7890",
        author: { familyName: null },
        tags: ["example"],
      };
      expect(mapper.patch(article, changes)).toBe(article);
      expect(article.author).toBe(author);
      expect(article).toEqual({
        ...new Article(),
        title: "Hello!",
        phone: "+01-123-456-7890",
        author: { givenName: "John" },
        tags: ["example"],
      });
    });

    class Box {
      @Prop("value", t.json()) value!: unknown;
    }

    // prettier-ignore
    test.each<[unknown, unknown, unknown]>([
      [{ a: "b" }, { a: "c" }, { a: "c" }],
      [{ a: "b" }, { b: "c" }, { a: "b", b: "c" }],
      [{ a: "b" }, { a: null }, {}],
      [{ a: "b", b: "c" }, { a: null }, { b: "c" }],
      [{ a: ["b"] }, { a: "c" }, { a: "c" }],
      [{ a: "c" }, { a: ["b"] }, { a: ["b"] }],
      [{ a: { b: "c" } }, { a: { b: "d", c: null } }, { a: { b: "d" } }],
      [{ a: [{ b: "c" }] }, { a: [1] }, { a: [1] }],
      [["a", "b"], ["c", "d"], ["c", "d"]],
      [{ a: "b" }, ["c"], ["c"]],
      [{ a: "foo" }, null, null],
      [{ a: "foo" }, "bar", "bar"],
      [{ e: null }, { a: 1 }, { e: null, a: 1 }],
      [[1, 2], { a: "b", c: null }, { a: "b" }],
      [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
    ])("appendix A: %j with %j gives %j", (value, changes, result) => {
      expect(mapper.patch(mapper.fromJSON(Box, { value }), { value: changes }).value).toEqual(result);

      const kept = keeping.patch(keeping.fromJSON(Author, { value }), { value: changes });
      expect(keeping.toJSON(kept)).toEqual({ givenName: "John", value: result ?? undefined });
    });
  });

  test("absent leaves a field alone; null empties it, or restores its default", () => {
    const article = Object.assign(new Article(), { phone: "1", tags: [] });
    expect(mapper.patch(article, {})).toMatchObject({ phone: "1", tags: [], editor: new Author() });
    mapper.patch(article, { phoneNumber: null, editor: null, tags: null });
    expect(article).toEqual({ ...new Article(), editor: null });
  });

  test("a map is merged by key, a readOnly field is not touched, a new object is an instance", () => {
    const article = Object.assign(new Article(), { editor: null });
    mapper.patch(article, { id: 9, votes: { 1: null, 3: 3 }, editor: { familyName: null } });
    expect(article.id).toBe(1);
    expect(article.votes).toEqual(
      new Map([
        [2, 2],
        [3, 3],
      ]),
    );
    expect(article.editor).toStrictEqual(new Author());
  });

  test.each([
    [{ title: null }, ["title missing_key"]],
    [{ tags: [1], votes: { x: 1 } }, ["tags[0] invalid_type", "votes.x invalid_type"]],
    [{ title: "" }, ["(root) custom"]],
  ])("all or nothing: %j", (bad, places) => {
    const article = new Article();
    const changes = { author: { givenName: "Jane", extra: 1 }, phoneNumber: "1", extra: 1, ...bad };
    expect(placesOf(() => keeping.patch(article, changes))).toEqual(places);
    expect(article).toStrictEqual(new Article());
    expect(keeping.toJSON(article)).toEqual(keeping.toJSON(new Article()));
  });

  test("a setter that throws undoes the earlier ones", () => {
    class Gauge {
      #low = 1;
      @Prop("low", Number) get low() {
        return this.#low;
      }
      set low(value) {
        this.#low = value;
      }
      @Prop("high", Number) set high(_: number) {
        throw new Error("is fixed");
      }
    }
    const gauge = new Gauge();
    expect(placesOf(() => mapper.patch(gauge, { low: 2, high: 3 }))).toEqual(["high custom"]);
    expect(gauge.low).toBe(1);
  });

  test("a class with create gets a new instance", () => {
    @ObjectLike<Point>({ create: (fields) => Object.freeze(Object.assign(new Point(), fields)) })
    class Point {
      @Prop() x!: number;
      @Prop() y!: number;
    }
    const point = mapper.fromJSON(Point, { x: 1, y: 2 });
    expect(mapper.patch(point, { y: 3 })).toStrictEqual(mapper.fromJSON(Point, { x: 1, y: 3 }));
    expect(point.y).toBe(2);
  });

  test("a view limits what may change, and the class's check still holds", () => {
    const TitleOnly = t.pick(Article, ["title"]);
    const article = mapper.patch(new Article(), { title: "Hi", tags: [] }, TitleOnly);
    expect(article).toEqual({ ...new Article(), title: "Hi" });
    expect(placesOf(() => mapper.patch(article, { title: "" }, TitleOnly))).toEqual([
      "(root) custom",
    ]);
  });

  test("a partial does not let null remove a required field", () => {
    expect(
      placesOf(() => mapper.patch(new Article(), { title: null }, t.partial(Article))),
    ).toEqual(["title missing_key"]);
  });

  test("an own __proto__ key changes no prototype", () => {
    const changes: unknown = JSON.parse('{"__proto__":{"a":1},"author":{"__proto__":{"a":1}}}');
    for (const each of [mapper, keeping]) {
      const article = each.patch(new Article(), changes);
      expect(article).toStrictEqual(new Article());
      expect([{}, article, article.author].filter((object) => "a" in object)).toEqual([]);
    }
  });

  test("null for a path's parent also removes the keys kept below it", () => {
    class Sprites {
      @Prop("front", String, { path: ["art", "front"], optional: true }) front?: string;
    }
    const sprites = keeping.fromJSON(Sprites, { art: { front: "f", back: "b" } });
    expect(keeping.toJSON(keeping.patch(sprites, { art: null }))).toEqual({});
  });

  describe("unions", () => {
    class Card {
      @Prop("id", Number, { readOnly: true }) id = 0;
      @Prop("pin", String, { writeOnly: true }) pin!: string;
      @Prop("label", String) label = "";
      @Prop("limit", Number, { optional: false }) limit = 1;
    }
    class Cash {
      @Prop("label", String) label = "";
    }
    const variants = { card: Card, cash: Cash };
    const newCard = () => Object.assign(new Card(), { id: 7, pin: "1234", label: "mine" });

    describe.each([
      {
        form: "internal",
        type: t.tagged(variants, { tag: "kind" }),
        edit: { limit: 2 },
        swap: { kind: "cash", limit: null },
        cash: { kind: "cash", label: "mine" },
      },
      {
        form: "adjacent",
        type: t.tagged(variants, { tag: "kind", content: "data" }),
        edit: { data: { limit: 2 } },
        swap: { kind: "cash", data: { limit: null } },
        cash: { kind: "cash", data: { label: "mine" } },
      },
      {
        form: "external",
        type: t.tagged(variants, { external: true }),
        edit: { card: { limit: 2 } },
        swap: { card: null, cash: {} },
        cash: { cash: { label: "" } },
      },
      {
        form: "untagged",
        type: t.union(Card, Cash),
        edit: { limit: 2 },
        swap: { limit: null },
        cash: { label: "mine" },
      },
    ])("$form", ({ type, edit, swap, cash }) => {
      test("a variant that stays is changed in place, and loses no field", () => {
        const card = newCard();
        expect(mapper.patch(card, edit, type)).toBe(card);
        expect(card).toEqual({ ...newCard(), limit: 2 });
      });

      test("a refused patch changes no variant", () => {
        @ObjectLike({ check: () => "is frozen" })
        class Wallet {
          @Prop("payment", type) payment: Card | Cash = newCard();
        }
        const wallet = new Wallet();
        expect(placesOf(() => mapper.patch(wallet, { payment: edit }))).toEqual(["(root) custom"]);
        expect(wallet).toStrictEqual(new Wallet());
      });

      test("another variant is a new instance, which inherits no writeOnly value", () => {
        const card = newCard();
        const patched = keeping.patch(card, swap, type);
        expect(patched).toBeInstanceOf(Cash);
        expect(keeping.toJSON(patched, type)).toEqual(cash);
        expect(card).toEqual(newCard());
      });
    });

    test("a fallback is changed in place too", () => {
      class Other extends Card {
        @Prop("kind", String) kind = "voucher";
      }
      const type = t.tagged({ cash: Cash }, { tag: "kind", fallback: Other });
      const other = Object.assign(new Other(), { id: 7, pin: "1234" });
      expect(mapper.patch(other, { limit: 2 }, type)).toBe(other);
      expect(mapper.patch(other, { kind: "cash" }, type)).toStrictEqual(new Cash());
    });
  });
});
