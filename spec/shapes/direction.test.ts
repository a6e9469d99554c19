import { ObjectLike, Prop, t, type TypeLike } from "classlike";
import { engines, errorOf, issue, issuesOf, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

const SECRET = "zq8-xv31-kj";

class Account {
  @Prop("id", Number, { readOnly: true }) id = 1;
  @Prop("password", String, { writeOnly: true }) password!: string;
  @Prop("email", String, { groups: ["self", "admin"] }) email!: string;
}

describe.each(engines)("direction on the $name", ({ mapper, mapperWith }) => {
  const json = { id: 9, password: SECRET, email: "a@b.c" };

  test.each(["ignore", "reject", "keep"] as const)(
    "with %s: readOnly is not read, writeOnly not written, and a group is left out",
    (unknownKeys) => {
      const each = mapperWith({ unknownKeys });
      const account = each.fromJSON(Account, json);
      expect(account).toEqual({ id: 1, password: SECRET });
      expect(each.toJSON(account)).toEqual({ id: 1 });
    },
  );

  test("a group is mapped in the calls that name it, at any depth", () => {
    const accounts = mapper.fromJSON([Account], [json], { groups: ["self"] });
    expect(mapper.toJSON(accounts, [Account], { groups: ["other", "admin"] })).toEqual([
      { id: 1, email: "a@b.c" },
    ]);
    expect(mapper.toJSON(accounts, [Account], { groups: ["other"] })).toEqual([{ id: 1 }]);
    expect(placesOf(mapper.tryFromJSON(Account, {}, { groups: ["self"] }))).toEqual([
      "password missing_key",
      "email missing_key",
    ]);
  });

  test("omitNull drops fields, but no item or entry", () => {
    const maybe = t.nullable(Number);
    class Holes {
      @Prop("field", maybe) field: number | null = null;
      @Prop("items", [maybe]) items: (number | null)[] = [null];
      @Prop("entries", t.record(maybe)) entries: Record<string, number | null> = { a: null };
    }
    const rest = { items: [null], entries: { a: null } };
    const omitting = mapperWith({ omitNull: true });
    expect(omitting.toJSON(new Holes())).toEqual(rest);
    expect(omitting.toJSON(new Holes(), Holes, { omitNull: false })).toEqual({
      field: null,
      ...rest,
    });
  });

  test("readOnly with writeOnly is a mistake", () => {
    class Never {
      @Prop("id", Number, { readOnly: true, writeOnly: true }) id!: number;
    }
    expect(mistakesOf(() => mapper.fromJSON(Never, {}))).toMatchObject([
      { where: "Never.id", problem: "The field is readOnly and writeOnly, so it is never mapped." },
    ]);
  });

  describe("a writeOnly value is in no error", () => {
    const expectHidden = (action: () => unknown) => {
      const { message, issues } = errorOf(action);
      expect(message + JSON.stringify(issues)).not.toContain(SECRET);
    };
    const blurt = (value: unknown): never => {
      throw new Error(`cannot use ${String(value)}`);
    };

    test("only its kind is", () => {
      expect(issuesOf(mapper.tryFromJSON(Account, { password: 1234 }))).toEqual([
        issue(["password"], "invalid_type", "expected a string, got a number"),
      ]);
    });

    test.each<[string, TypeLike, unknown]>([
      ["a pattern", t.string({ pattern: /^\d+$/ }), SECRET],
      ["an enum", t.enum(["a"]), SECRET],
      ["a union", t.union(Number, Date), SECRET],
      ["a map key", t.map(Number, Number), { [SECRET]: 1 }],
      ["a record key", t.record(Number), { [SECRET]: "" }],
      ["a repeated item", t.set(String), [SECRET, SECRET]],
      ["an unknown tag", t.choice({ a: String }), { tag: SECRET }],
      ["a conversion", t.custom(String, { decode: blurt, encode: blurt }), SECRET],
    ])("of %s", (_, type, value) => {
      class Holder {
        @Prop("value", type, { writeOnly: true }) value!: unknown;
      }
      expectHidden(() => mapper.fromJSON(Holder, { value }));
    });

    test.each<[string, (password: string) => string]>([
      ["returns it", (password) => `${password} is weak`],
      ["throws it", blurt],
      ["hands it to a mapper", (password) => mapper.fromJSON(t.literal("a"), password)],
    ])("of a check that %s, when reading or patching", (_, judge) => {
      @ObjectLike<Login>({ check: ({ password }) => judge(password) })
      class Login {
        @Prop("name", String) name = "";
        @Prop("password", String, { writeOnly: true }) password = SECRET;
      }
      expectHidden(() => mapper.fromJSON(Login, { password: SECRET }));
      expectHidden(() => mapper.patch(new Login(), { name: "Ash" }));
    });

    test("of another variant that has the same key", () => {
      class Pin {
        @Prop() password!: number;
      }
      class Login extends Account {
        @Prop() name!: string;
      }
      expectHidden(() => mapper.fromJSON(t.union(Login, Pin), { password: SECRET }));
      expectHidden(() => mapper.fromJSON(t.union(Pin, Login), { password: SECRET }));
    });

    test("but a message that merely shares a word with it is shown", () => {
      @ObjectLike({ check: () => "the password must differ from the last one" })
      class Change extends Account {}
      expect(issuesOf(mapper.tryFromJSON(Change, { password: "swordfish" }))).toEqual([
        issue([], "custom", "the password must differ from the last one"),
      ]);
    });
  });

  test("a flattened writeOnly class shows none of its values, in a read or a patch", () => {
    class Login {
      @Prop("pin", Number) pin = 0;
    }
    class Form {
      @Prop(Login, { flatten: true, writeOnly: true }) login = new Login();
    }
    expect(mapper.fromJSON(Form, { pin: 5 }).login.pin).toBe(5);
    for (const action of [
      () => mapper.fromJSON(Form, { pin: SECRET }),
      () => mapper.patch(new Form(), { pin: SECRET }),
    ]) {
      expect(issuesOf(action)).toMatchObject([
        { code: "invalid_type", message: "expected a number, got a string" },
      ]);
    }
  });

  test("an exact number is as secret as any other", () => {
    @ObjectLike<Card>({ check: ({ number }) => `${number} is blocked` })
    class Card {
      @Prop("number", t.bigint({ as: "number" }), { writeOnly: true }) number!: bigint;
    }
    const messageFor = (number: string) =>
      errorOf(mapper.tryParse(Card, `{"number":${number}}`)).message;
    expect(messageFor("49927398716123456789")).toContain("the reason is withheld");
    expect(messageFor("0.49927398716123456789")).toMatch(/got a number$/);
  });

  test("a call gets its own groups, however many combinations came before", () => {
    class Report {
      @Prop("cost", Number, { groups: ["admin"] }) cost = 5;
    }
    for (let index = 0; index < 150; index++) {
      const isAdmin = index % 2 === 0;
      const groups = [`team ${index % 70}`, ...(isAdmin ? ["admin"] : [])];
      expect(mapper.toJSON(new Report(), Report, { groups })).toEqual(isAdmin ? { cost: 5 } : {});
    }
  });
});
