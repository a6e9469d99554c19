import { EnumLike, ObjectLike, Prop, t, type TypeLike } from "classlike";
import { engines, errorOf, issue, issuesOf } from "../support/engines.js";
import { written } from "../support/every-way.js";
import { placesOf } from "./places.js";

const SECRET = "zq8-xv31-kj";

class Member {
  @Prop(String) name = "Ash";
  @Prop(String) email = SECRET;
}
class Minor extends Member {
  @Prop(String, { writeOnly: true }) override email = SECRET;
}
class Guarded extends Member {
  @Prop(String, { groups: ["admin"] }) override email = SECRET;
}
class User {
  @Prop(String) name = "Ash";
  @Prop(String, { writeOnly: true }) password = SECRET;
  hash = SECRET;
}

function holderOf(type: TypeLike, options = {}) {
  class Holder {
    @Prop("value", type, options) value!: unknown;
  }
  return Holder;
}

describe.each(engines)("hidden values on the $name", ({ mapper, mapperWith }) => {
  const keeping = mapperWith({ unknownKeys: "keep" });
  const name = "Ash";

  describe.each([Minor, Guarded, class Toddler extends Minor {}])("what %p hides", (Subclass) => {
    class Adult extends Member {}
    const value = new Subclass();

    test.each<[string, TypeLike, unknown, unknown]>([
      ["its parent", Member, value, { name }],
      ["a sibling that only inherits the field", Adult, value, { name }],
      ["a view", t.pick(Member, ["email"]), value, {}],
      ["an item", [Member], [value], [{ name }]],
      ["an entry", t.map(String, Member), new Map([["a", value]]), { a: { name } }],
      ["a field", holderOf(t.nullable(Member)), { value }, { value: { name } }],
      ["a flattened field", holderOf(Member, { flatten: true }), { value }, { name }],
      ["a variant", [t.tagged({ m: Member }, { tag: "k" })], [value], [{ k: "m", name }]],
      ["an untagged variant", t.union(String, Member), value, { name }],
    ])("is left out of %s", (_, type, input, json) => {
      expect(written(mapper, input, type)).toEqual(json);
    });

    test("is left out, whatever data has put under the key constructor", () => {
      const row = { name, email: "a@b", constructor: Subclass };
      const merged = Object.assign(new Subclass(), { constructor: "x" });
      expect(written(mapperWith({}), [row, merged, value], [Member])).toEqual([
        { name, email: "a@b" },
        { name },
        { name },
      ]);
    });
  });

  test("a subclass's group can be asked for, and the parent's instances are as ever", () => {
    const all = [new Guarded(), new Member()];
    const whole = { name, email: SECRET };
    expect(written(mapper, all, [Member], { groups: ["admin"] })).toEqual([whole, whole]);
    expect(written(mapper, all, [Member])).toEqual([{ name }, whole]);
  });

  test("a class that declares the member itself may write it", () => {
    class ContactCard {
      @Prop(String) email!: string;
    }
    expect(written(mapper, new Minor(), ContactCard)).toEqual({ email: SECRET });
  });

  test("a patch through the parent respects the subclass", () => {
    const guarded = mapper.patch(new Guarded(), { name: "Red", email: "new" }, Member);
    expect(guarded).toEqual({ name: "Red", email: SECRET });
    expect(issuesOf(() => mapper.patch(new Minor(), { email: 1234 }, Member))).toEqual([
      issue(["email"], "invalid_type", "expected a string, got a number"),
    ]);
  });

  describe("an instance is no record", () => {
    class Entity {
      hash = SECRET;
    }
    const Bag = holderOf(t.record(t.json()));

    test.each([User, Entity])("%p is not written as one", (Class) => {
      for (const write of ["toJSON", "stringify", "toBytes"] as const) {
        const action = () => mapper[write]({ value: new Class() }, Bag);
        expect(placesOf(action)).toEqual(["value invalid_type"]);
      }
    });

    test("nor are its members read as entries, or kept", () => {
      for (const type of [t.record(String), t.map(String, String)])
        expect(placesOf(mapper.tryFromJSON([type], [new User()]))).toEqual(["[0] invalid_type"]);
      expect(placesOf(keeping.tryFromJSON(Member, new User()))).toEqual(["(root) invalid_type"]);
    });

    test("nor does a patch make one of it", () => {
      expect(placesOf(() => mapper.patch({}, new User(), t.record(String)))).toEqual([
        "(root) invalid_type",
      ]);
      const bag = Object.assign(new Bag(), { value: new User() });
      expect(placesOf(() => mapper.patch(bag, { value: { a: 1 } }))).toEqual([
        "value invalid_type",
      ]);
    });
  });

  describe("kept keys and views", () => {
    const json = { name, email: "a@b.c", api_token: SECRET };
    const Name = t.pick(Member, ["name"]);

    test.each<[string, TypeLike]>([
      ["the class", Member],
      ["a partial", t.partial(Member)],
      ["another pick", t.pick(Member, ["name", "email"])],
    ])("a pick writes none that were read through %s", (_, type) => {
      const value = keeping.fromJSON(type, json);
      for (const view of [Name, t.partial(Name), t.omit(Name, [])])
        expect(written(keeping, value, view)).toEqual({ name });
    });

    test("a pick writes back its own, and an omit leaves out only what it names", () => {
      const rest = { name, api_token: SECRET };
      expect(written(keeping, keeping.fromJSON(Name, json), Name)).toEqual(rest);
      const omit = t.omit(Member, ["email"]);
      expect(written(keeping, keeping.fromJSON(Member, json), omit)).toEqual(rest);
    });

    test("a patch through a pick changes none", () => {
      const member = keeping.fromJSON(Member, json);
      keeping.patch(member, { name: "Red", api_token: null, admin: true }, Name);
      expect(written(keeping, member)).toEqual({ ...json, name: "Red" });
    });
  });

  describe("text in place of an object that has a secret", () => {
    const form = `name=ash&password=${SECRET}`;

    test("is shown by its kind", () => {
      expect(issuesOf(mapper.tryFromJSON(User, form))).toEqual([
        issue([], "invalid_type", "expected an object, got a string"),
      ]);
    });

    test.each<[string, TypeLike, unknown]>([
      ["a list", [User], form],
      ["an item", [User], [form]],
      ["a set", t.set(User), form],
      ["a tuple", t.tuple(User), form],
      ["a record", t.record(User), form],
      ["a map", t.map(String, User), form],
      ["a view", t.partial(User), form],
      ["a holder", holderOf(User), form],
      ["a path", holderOf(User, { path: ["a", "b"] }), { a: form }],
      ["a union", t.union(Number, User, Date), form],
      ["a oneOf", t.oneOf(Number, User), form],
      ["an internal tag", t.tagged({ user: User }, { tag: "k" }), form],
      ["an adjacent tag", t.tagged({ user: User }, { tag: "k", content: "c" }), form],
      ["an external tag", t.tagged({ user: User, none: t.unit() }, { external: true }), form],
    ])("is not shown for %s", (_, type, json) => {
      for (const result of [
        mapper.tryFromJSON(type, json),
        mapper.tryParse(type, JSON.stringify(json)),
      ]) {
        const { message, issues } = errorOf(result);
        expect(message + JSON.stringify(issues)).not.toContain(SECRET);
      }
    });

    test("is not shown as an unknown key, which is what a form parser makes of JSON", () => {
      const [body, strict] = [{ password: SECRET }, mapperWith({ unknownKeys: "reject" })];
      for (const text of [JSON.stringify(body), JSON.stringify([body], null, 2)]) {
        expect(issuesOf(strict.tryFromJSON(User, { [text]: "" }))).toEqual([
          issue([], "unknown_key", "has a key that is JSON text"),
        ]);
      }
    });

    test("is shown where there is no secret", () => {
      expect(errorOf(mapper.tryFromJSON(Member, "ash")).message).toContain('got "ash"');
    });
  });

  describe("a value that documents share gets no document's kept keys", () => {
    @EnumLike()
    class Mood {
      @Prop("glad") static readonly Glad = new Mood();
    }
    const one = {};
    const interned = t.custom(String, { decode: () => one, encode: () => "glad" });

    test.each([Mood, interned])("beside an adjacent tag: %#", (mood) => {
      const type = t.tagged({ mood }, { tag: "k", content: "c" });
      const plain = { k: "mood", c: "glad" };
      keeping.fromJSON(type, { ...plain, token: SECRET });
      const second = keeping.fromJSON(type, plain);
      keeping.fromJSON(type, { ...plain, token: SECRET });
      expect(written(keeping, second, type)).toEqual(plain);
    });

    test("from a create that returns one instance", () => {
      @ObjectLike({ create: () => dollar })
      class Currency {
        @Prop(String) code = "USD";
      }
      const dollar: Currency = Object.freeze(new Currency());
      const first = keeping.fromJSON(Currency, { code: "USD" });
      keeping.fromJSON(Currency, { code: "USD", token: SECRET });
      expect(written(keeping, first)).toEqual({ code: "USD" });
    });
  });

  test("envelopes inside envelopes each keep their own keys", () => {
    const inner = t.tagged({ list: [String] }, { tag: "k", content: "c" });
    const type = t.tagged({ inner }, { tag: "k", content: "c" });
    const json = { k: "inner", c: { k: "list", c: ["a"], x: 1 }, y: 2 };
    expect(written(keeping, keeping.fromJSON(type, json), type)).toEqual(json);
  });
});
