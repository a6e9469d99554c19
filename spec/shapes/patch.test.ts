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

  describe("unions with no class to go by", () => {
    test("a plain value of an untagged union is merged as JSON", () => {
      const type = t.union(String, t.record(Number));
      expect(mapper.patch({ a: 1, b: 2 }, { a: null, c: 3 }, type)).toEqual({ b: 2, c: 3 });
    });

    test("an external tag stays under an empty patch, and takes no second one", () => {
      const type = t.tagged({ author: Author, article: Article }, { external: true });
      const author = new Author();
      expect(mapper.patch(author, {}, type)).toBe(author);
      expect(placesOf(() => mapper.patch(author, { article: {} }, type))).toEqual([
        "(root) invalid_length",
      ]);
    });
  });

  test("a record is merged by key, in a copy, and its instances are changed in place", () => {
    const [ann, bob] = [new Author(), new Author()];
    const staff = { ann, bob, cy: new Author() };
    const changes = { ann: { givenName: "Ann" }, bob: undefined, cy: null, di: {} };
    const patched = mapper.patch(staff, changes, t.record(Author));
    expect(patched).toStrictEqual({ ann, bob: new Author(), di: new Author() });
    expect(ann.givenName).toBe("Ann");
    expect(Object.keys(staff)).toEqual(["ann", "bob", "cy"]);
  });

  test("null restores the default of an optional field, and removes any field of a partial", () => {
    class Move {
      @Prop("name", String) name!: string;
      @Prop("power", Number, { optional: true }) power?: number = 40;
    }
    const move = mapper.fromJSON(Move, { name: "Jab", power: 60 });
    expect(mapper.patch(move, { power: null }).power).toBe(40);
    expect(mapper.patch({ name: "Jab", power: 60 }, { name: null }, t.partial(Move))).toEqual({
      power: 60,
    });
  });

  test("create is not given a field that null removed", () => {
    @ObjectLike<Label>({
      create: (fields) => Object.assign(new Label(), { given: Object.keys(fields) }, fields),
    })
    class Label {
      @Prop() text!: string;
      @Prop({ optional: true }) note?: string;
    }
    const label = mapper.fromJSON(Label, { text: "a", note: "b" });
    expect(mapper.patch(label, { note: null })).toEqual({ text: "a", given: ["text"] });
  });

  test("a refused patch takes back the properties and the kept keys that it added", () => {
    @ObjectLike<Team>({ check: ({ size }) => (size > 6 ? "is too large" : undefined) })
    class Team {
      @Prop("coach", Author) coach!: Author;
      @Prop("size", Number) size = 1;
      declare motto?: string;
    }
    Prop("motto", String, { optional: true })(Team.prototype, "motto");
    const json = { coach: { givenName: "Oak", age: 60 }, size: 1 };
    const team = keeping.fromJSON(Team, json);
    const changes = { coach: { age: 61 }, motto: "Go", size: 7 };
    expect(placesOf(() => keeping.patch(team, changes))).toEqual(["(root) custom"]);
    expect(Object.keys(team)).toEqual(["coach", "size"]);
    expect(keeping.toJSON(team)).toEqual(json);
  });

  test("a value that is not JSON is refused, in the patch or in what it is merged with", () => {
    class Note {
      @Prop("data", t.json()) data: unknown = { a: 1 };
    }
    expect(placesOf(() => mapper.patch(new Note(), { data: { b: NaN } }))).toEqual([
      "data.b out_of_range",
    ]);
    const broken = Object.assign(new Note(), { data: { a: NaN } });
    expect(placesOf(() => mapper.patch(broken, { data: { b: 1 } }))).toEqual([
      "data.a out_of_range",
    ]);
  });

  test("a path's parent must be an object or null", () => {
    class Sprites {
      @Prop(String, { path: ["art", "home", "front"], optional: true }) front?: string = undefined;
    }
    const sprites = Object.assign(new Sprites(), { front: "f" });
    expect(placesOf(() => mapper.patch(sprites, { art: 5 }))).toEqual(["art invalid_type"]);
    expect(mapper.patch(sprites, { art: null }).front).toBeUndefined();
  });

  describe("null in an object that the patch brings into being", () => {
    class Review {
      @Prop("score", t.nullable(Number)) score!: number | null;
      @Prop("stars", t.nullable(Number)) stars: number | null = 3;
      @Prop("text", String, { optional: true }) text?: string;
      @Prop("lang", String) lang = "en";
      @Prop(t.nullable(String), { path: ["by", "name"], optional: true }) by?: string | null;
    }
    class Book {
      @Prop("review", Review, { optional: true }) review?: Review;
    }
    class FlatBook {
      @Prop(Review, { flatten: true, optional: true }) review?: Review;
    }

    test.each([
      [{ score: null }, { score: null }],
      [
        { score: 1, by: { name: null } },
        { score: 1, by: null },
      ],
      [{ score: 1, by: null }, { score: 1 }],
      [{ score: 1, text: null, lang: null }, { score: 1 }],
      [
        { score: 1, stars: null },
        { score: 1, stars: null },
      ],
      [{ score: null, text: null }, { score: null }],
    ])("means what it does in one that exists: %j", (changes, fields) => {
      const expected = Object.assign(new Review(), fields);
      expect(mapper.patch(new Review(), changes)).toStrictEqual(expected);
      expect(mapper.patch(new Book(), { review: changes }).review).toStrictEqual(expected);
      expect(mapper.patch(new FlatBook(), changes).review).toStrictEqual(expected);
    });

    test("stays in a nullable field at any depth, and in a new variant", () => {
      const changes = { score: null, stars: null, text: null };
      const review = Object.assign(new Review(), { score: null, stars: null });
      const shelves = t.record(t.map(String, t.nullable(FlatBook)));
      expect(mapper.patch({}, { top: { a: changes, b: null } }, shelves)).toEqual({
        top: new Map([["a", { review }]]),
      });
      const Entry = t.tagged({ author: Author, book: Book }, { tag: "kind" });
      expect(mapper.patch(new Author(), { kind: "book", review: changes }, Entry)).toEqual({
        review,
      });
    });

    test("stays where a variant of an untagged union requires it", () => {
      const type = t.record(t.union(String, Review));
      expect(mapper.patch({}, { a: { score: null } }, type)).toMatchObject({ a: { score: null } });
    });

    test("is not blamed for another field's fault", () => {
      const changes = { review: { score: "high", text: null } };
      expect(placesOf(() => mapper.patch(new Book(), changes))).toEqual([
        "review.score invalid_type",
      ]);
    });

    test("brings no flattened object into being by itself", () => {
      expect(mapper.patch(new FlatBook(), { text: null }).review).toBeUndefined();
    });
  });

  test("a flattened object is changed in place", () => {
    class Post {
      @Prop(Author, { flatten: true }) author = new Author();
    }
    const post = new Post();
    const { author } = post;
    expect(mapper.patch(post, { familyName: "Doe" }).author).toBe(author);
    expect(author).toEqual({ givenName: "John", familyName: "Doe" });
    expect(placesOf(() => mapper.patch(post, { givenName: 5 }))).toEqual([
      "givenName invalid_type",
    ]);
  });

  test("null for a path's parent leaves null in a field that must have a value", () => {
    class Sprites {
      @Prop(t.nullable(String), { path: ["art", "front"] }) front: string | null = "f";
    }
    expect(mapper.patch(new Sprites(), { art: null }).front).toBeNull();
  });

  test("undefined is an absent key, in a flattened object that is new too", () => {
    class Post {
      @Prop(Author, { flatten: true, optional: true }) author?: Author;
    }
    const changes = { givenName: undefined, familyName: "Doe" };
    expect(mapper.patch(new Post(), changes).author).toEqual({
      givenName: "John",
      familyName: "Doe",
    });
  });
});
