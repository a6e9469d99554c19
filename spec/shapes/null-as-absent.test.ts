import { ObjectLike, Prop, t } from "classlike";
import { engines } from "../support/engines.js";
import { placesOf } from "./places.js";

class Address {
  @Prop() town!: string;
}
class Person {
  @Prop("name", { aliases: ["nick"] }) name!: string;
  @Prop({ optional: true }) note?: string;
  @Prop(Number) level = 1;
  @Prop(t.nullable(String), { optional: true }) title?: string | null;
  @Prop(t.json(), { optional: true }) extra?: unknown;
  @Prop({ optional: true, path: ["work", "phone"] }) phone?: string;
  @Prop(Address, { optional: true, flatten: true }) address?: Address;
}

describe.each(engines)("nullAsAbsent on the $name", ({ mapper, mapperWith }) => {
  const lenient = mapperWith({ nullAsAbsent: true, unknownKeys: "reject" });

  test("null is absent unless the type takes it", () => {
    const nulls = { note: null, level: null, title: null, extra: null, town: null };
    const json = Object.freeze({ name: null, nick: "Ash", work: { phone: null }, ...nulls });
    const expected = { name: "Ash", level: 1, title: null, extra: null };
    expect(lenient.fromJSON(Person, json)).toEqual(expected);
    expect(lenient.parse(Person, JSON.stringify(json))).toEqual(expected);
    expect(json.work.phone).toBeNull();
  });

  test("a required field is then missing", () => {
    expect(placesOf(lenient.tryFromJSON(Person, { name: null }))).toEqual(["name missing_key"]);
    expect(placesOf(() => lenient.toJSON({ name: null, level: 1 }, Person))).toEqual([
      "name missing_key",
    ]);
  });

  test("null is left out on writing", () => {
    const row = { name: "Ash", note: null, level: 2, title: null, phone: null, address: null };
    expect(lenient.stringify(row, Person)).toBe('{"name":"Ash","level":2,"title":null}');
  });

  test("items and entries are no fields", () => {
    expect(lenient.tryFromJSON([String], [null]).ok).toBe(false);
    expect(lenient.tryFromJSON(t.record(String), { a: null }).ok).toBe(false);
  });

  test("a field overrides its class, and a class the mapper", () => {
    @ObjectLike({ nullAsAbsent: true })
    class Parent {
      @Prop({ optional: true }) a?: string;
      @Prop({ optional: true, nullAsAbsent: false }) b?: string;
    }
    class Child extends Parent {}
    @ObjectLike({ nullAsAbsent: false })
    class Strict extends Parent {
      @Prop({ optional: true, nullAsAbsent: true }) c?: string;
    }
    const json = { a: null, b: null, c: null };
    expect(placesOf(mapper.tryFromJSON(Child, json))).toEqual(["b invalid_type"]);
    expect(placesOf(lenient.tryFromJSON(Strict, json))).toEqual([
      "a invalid_type",
      "b invalid_type",
    ]);
  });

  test("applies in a view", () => {
    expect(lenient.fromJSON(t.partial(Person), { name: null, level: null })).toStrictEqual({});
  });

  test("in a patch, null still removes", () => {
    const person = lenient.fromJSON(Person, { name: "Ash", note: "x", level: 5 });
    expect(lenient.patch(person, { note: null, level: null })).toEqual({ name: "Ash", level: 1 });
  });
});
