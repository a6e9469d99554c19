import { ObjectLike, Prop, t, type Type, type TypeLike } from "classlike";
import { engines, errorOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Profile {
  @Prop(String) bio = "";
  @Prop(Boolean, { readOnly: true }) verified = false;
}
class Account {
  @Prop(t.int(), { readOnly: true }) id = 0;
  @Prop(Boolean, { groups: ["admin"] }) banned = false;
  @Prop(String, { writeOnly: true }) password!: string;
  @Prop(Profile, { aliases: ["about"] }) profile = new Profile();
}
class Person extends Account {}
class Company extends Account {}

const stored = () => ({
  id: 7,
  banned: true,
  password: "hunter2",
  profile: Object.assign(new Profile(), { bio: "hi", verified: true }),
});
const newPerson = () => Object.assign(new Person(), stored());
const variants = { person: Person, company: Company };
const Internal = t.tagged(variants, { tag: "kind" });

describe.each(engines)("a patch that builds anew, on the $name", ({ mapper, mapperWith }) => {
  test.each<[string, TypeLike, object]>([
    ["internal", Internal, { kind: "company" }],
    ["adjacent", t.tagged(variants, { tag: "kind", content: "data" }), { kind: "company" }],
  ])("a change of an %s tag changes nothing else", (_, type, changes) => {
    const person = newPerson();
    const company = mapper.patch(person, changes, type);
    expect(company).toStrictEqual(Object.assign(new Company(), stored()));
    expect(company.profile).toBe(person.profile);
  });

  test("a change of an external tag replaces the JSON, and keeps the rest", () => {
    const type = t.tagged(variants, { external: true });
    expect(mapper.patch(newPerson(), { person: null, company: {} }, type)).toStrictEqual(
      Object.assign(new Company(), stored(), { profile: new Profile() }),
    );
  });

  test("so it does inside another value that is built anew", () => {
    const type = t.custom(t.record(t.tagged(variants, { external: true })), {
      decode: (entries) => ({ entries }),
      encode: ({ entries }) => entries,
    });
    const changes = { owner: { person: null, company: {} } };
    const { entries } = mapper.patch({ entries: { owner: newPerson() } }, changes, type);
    expect(entries.owner).toBeInstanceOf(Company);
    expect(entries.owner).toMatchObject({ id: 7, banned: true, password: "hunter2" });
  });

  describe("undecorated members", () => {
    @ObjectLike<Pet>({ check: ({ hash }) => (hash === "none" ? "has no hash" : undefined) })
    class Pet {
      hash = "none";
      visits: string[] = [];
      _nick?: string;
      @Prop(String, { optional: true }) get nick() {
        return this._nick;
      }
      set nick(nick) {
        this._nick = nick;
      }
    }
    class Bird extends Pet {
      legs = 2;
      sounds = ["tweet"];
      feathers = 0;
    }
    class Dog extends Pet {
      legs = 4;
      sounds = ["woof"];
    }
    class Rock {
      hash = "none";
    }
    const type = t.tagged({ bird: Bird, dog: Dog, rock: Rock }, { tag: "kind" });
    const state = { hash: "9f2c", visits: ["vet"] };
    const newBird = () => Object.assign(new Bird(), state, { nick: "Joe", feathers: 9 });

    test.each(["Rex", null])("stay, unless they describe the class or back a field", (nick) => {
      expect(mapper.patch(newBird(), { kind: "dog", nick }, type)).toStrictEqual(
        Object.assign(new Dog(), state, { nick: nick ?? undefined }),
      );
    });

    test("do not pass to an unrelated class", () => {
      expect(mapper.patch(newBird(), { kind: "rock" }, type)).toStrictEqual(new Rock());
    });
  });

  test.each(["profile", "about"])("a nested object under %s keeps its own", (key) => {
    const changes = { kind: "company", [key]: { bio: "new" }, password: "next", id: 1 };
    expect(mapper.patch(newPerson(), changes, Internal)).toEqual({
      ...stored(),
      password: "next",
      profile: { bio: "new", verified: true },
    });
  });

  test("null still removes a write-only value", () => {
    const action = () => mapper.patch(newPerson(), { kind: "company", password: null }, Internal);
    expect(placesOf(action)).toEqual(["password missing_key"]);
  });

  describe("between classes that declare their fields apart", () => {
    class Draft {
      @Prop(t.int(), { readOnly: true }) id = 0;
      @Prop(Number, { readOnly: true }) code = 0;
      @Prop(String, { readOnly: true }) label = "draft";
      @Prop(String, { writeOnly: true }) key = "";
      @Prop(String, { groups: ["admin"] }) note = "";
      @Prop(String, { groups: ["admin"] }) remark = "";
      @Prop(String) role = "";
    }
    @ObjectLike<Post>({ create: (fields) => Object.freeze(Object.assign(new Post(), fields)) })
    class Post {
      @Prop(t.int(), { readOnly: true }) id = 0;
      @Prop(String, { readOnly: true }) code = "none";
      @Prop(String, { readOnly: true }) label = "post";
      @Prop(String) key = "";
      @Prop(String) note = "";
      @Prop(String, { readOnly: true }) role = "";
    }
    const type = t.tagged({ draft: Draft, post: Post }, { tag: "kind" });
    const values = { id: 7, code: 5, key: "k", note: "n", remark: "r", role: "owner" };

    test.each([[[]], [["admin"]]])("only what is safe passes, with the groups %j", (groups) => {
      const keeping = mapperWith({ unknownKeys: "keep" });
      const draft = Object.assign(new Draft(), values);
      const post = keeping.patch(draft, { kind: "post" }, type, { groups });
      expect(keeping.toJSON(post, type)).toEqual({ ...new Post(), kind: "post", id: 7 });
    });
  });

  test("a check on the new variant sees the stored values, and does not show a secret", () => {
    @ObjectLike<Bank>({ check: ({ id, password }) => `${id} has ${password}` })
    class Bank extends Account {}
    const type = t.tagged({ person: Person, bank: Bank }, { tag: "kind" });
    const { message } = errorOf(() => mapper.patch(newPerson(), { kind: "bank" }, type));
    expect(message).toContain("withheld");
  });

  test("a class under a conversion keeps its subclass and its hidden fields", () => {
    class Vip extends Person {
      @Prop(Number) level = 1;
    }
    const boxed = t.custom(Person, { decode: (person) => ({ person }), encode: (it) => it.person });
    const person = Object.assign(new Vip(), stored(), { level: 9 });
    const patched = mapper.patch({ person }, { profile: { bio: "new" } }, boxed).person;
    expect(patched).toBeInstanceOf(Vip);
    expect(patched).toEqual({ ...person, profile: { bio: "new", verified: true } });
  });

  test("instances in a union of records, or in a recursive one, are changed in place", () => {
    const Tree: Type = t.union(
      Person,
      t.record(() => Tree),
    );
    const person = newPerson();
    const tree = mapper.patch(
      { a: { b: person } },
      { a: { b: { profile: { bio: "new" } } } },
      Tree,
    );
    expect(tree.a.b).toBe(person);
    expect(person).toEqual({ ...stored(), profile: { bio: "new", verified: true } });
  });

  test("a subclass is not rebuilt by its parent's create", () => {
    @ObjectLike<Point>({ create: (fields) => Object.assign(new Point(), fields) })
    class Point {
      @Prop(Number) x = 0;
    }
    class Pixel extends Point {
      @Prop(String) colour = "red";
    }
    expect(mapper.patch(new Pixel(), { x: 1 }, Point)).toStrictEqual(
      Object.assign(new Pixel(), { x: 1 }),
    );
  });

  test("a nested object keeps the fields that a patch through a partial does not name", () => {
    const person = mapper.patch(newPerson(), { profile: { bio: "new" } }, t.partial(Person));
    expect(person.profile).toEqual({ bio: "new", verified: true });
  });

  test("exact numbers survive", () => {
    class Row {
      @Prop(t.bigint({ as: "number" })) id!: bigint;
      @Prop(String) name!: string;
    }
    const boxed = t.custom(Row, { decode: (row) => ({ value: row }), encode: (it) => it.value });
    for (const type of [t.somethingLike(Row), boxed]) {
      const row = mapper.parse(type, '{"id":1234567890123456800,"name":"a"}');
      const patched = mapper.patch(row, { name: "b" }, type);
      expect(patched.value.id).toBe(1234567890123456800n);
      expect(mapper.stringify(patched, type)).toBe('{"id":1234567890123456800,"name":"b"}');
    }
  });

  describe.each([t.union, t.oneOf])("through nested untagged unions: %p", (union) => {
    let steps = 0;
    const count = (value: number) => (steps++, value);
    const counted = t.custom(Number, { decode: count, encode: count });
    const Link: TypeLike = union(
      () => Left,
      () => Right,
    );
    class Left {
      @Prop(counted) id!: number;
      @Prop(t.nullable(Link)) next!: unknown;
      @Prop(Boolean) left!: boolean;
    }
    class Right {
      @Prop(counted) id!: number;
      @Prop(t.nullable(Link)) next!: unknown;
      @Prop(Boolean) right!: boolean;
    }
    const chain = (depth: number, keys: object, end: unknown): unknown =>
      depth === 0 ? end : { ...keys, next: chain(depth - 1, keys, end) };

    test.each([
      ["a good patch", { id: 2 }, null],
      ["a bad patch", { id: 2 }, "bad"],
      ["a bad patch with the other variant's key", { id: 2, left: true }, "bad"],
    ])("%s takes linear time", (_, keys, end) => {
      const stepsAt = (depth: number) => {
        const value = mapper.fromJSON(Link, chain(depth, { id: 1, right: true }, null)) as object;
        const action = () => mapper.patch(value, chain(depth, keys, end), Link);
        steps = 0;
        if (end === null) action();
        else expect(placesOf(action)).toEqual(["(root) no_variant"]);
        return steps;
      };
      expect(stepsAt(100)).toBeLessThanOrEqual(12 * stepsAt(10));
    });
  });
});
