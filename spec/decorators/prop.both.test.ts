import { JsonProp, Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

test("JsonProp is Prop", () => {
  expect(JsonProp).toBe(Prop);
});

describe.each(engines)("@Prop on the $name", ({ mapper }) => {
  test("key, type and options may each be given or left out", () => {
    class Forms {
      @Prop("wire_a", String) a!: string;
      @Prop(String) b!: string;
      @Prop([Number]) c!: number[];
      @Prop(t.int(), { optional: true }) d?: number;
      @Prop(undefined, Boolean) e!: boolean;
      @Prop("", String, { optional: true }) f?: string;
    }
    const json = { wire_a: "a", b: "b", c: [1], e: true, "": "f" };
    const forms = mapper.fromJSON(Forms, json);
    expect(forms).toEqual({ a: "a", b: "b", c: [1], e: true, f: "f" });
    expect(mapper.toJSON(forms)).toStrictEqual(json);
  });

  test("only decorated members are read or written", () => {
    class User {
      @Prop(String) name!: string;
      isAdmin = false;
    }
    const user = mapper.fromJSON(User, { name: "Ash", isAdmin: true, extra: 1 });
    expect({ ...user }).toStrictEqual({ name: "Ash", isAdmin: false });
    expect(mapper.toJSON(user)).toStrictEqual({ name: "Ash" });
  });

  test("it can be called as a function, also beside decorators", () => {
    class Item {
      @Prop(String) name!: string;
      id = 0;
    }
    Prop("id", Number, { optional: false })(Item.prototype, "id");
    expect(mapper.stringify(mapper.fromJSON(Item, { id: 1, name: "a" }))).toBe(
      '{"name":"a","id":1}',
    );
    expect(issuesOf(mapper.tryFromJSON(Item, { name: "a" }))).toEqual([
      issue(["id"], "missing_key", "is missing"),
    ]);
  });

  test("keys are written in the order of the source, whatever the kind of member", () => {
    class Mixed {
      @Prop(Number) z = 1;
      @Prop(Number) get y() {
        return 2;
      }
      @Prop(Number) accessor x = 3;
      @Prop(Number) w = 4;
    }
    expect(mapper.stringify(new Mixed())).toBe('{"z":1,"y":2,"x":3,"w":4}');
  });

  test("a key may hold anything that would break generated code", () => {
    const key = '"]; throw 1; //\n\u2028`${0}\\';
    class Odd {
      @Prop(key, Number) value!: number;
    }
    expect(mapper.toJSON(mapper.fromJSON(Odd, { [key]: 1 }))).toEqual({ [key]: 1 });
  });

  test("minified class names change nothing on the wire", () => {
    class Inner {
      @Prop(Number) id!: number;
    }
    class Outer {
      @Prop([Inner]) items!: Inner[];
    }
    for (const type of [Inner, Outer]) Object.defineProperty(type, "name", { value: "e" });
    const outer = mapper.fromJSON(Outer, { items: [{ id: 1 }] });
    expect(outer.items[0]).toBeInstanceOf(Inner);
    expect(mapper.stringify(outer)).toBe('{"items":[{"id":1}]}');
  });
});
