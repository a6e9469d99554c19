import { EnumLike, Prop, t } from "classlike";
import { engines, issue, mistakesOf } from "../support/engines.js";
import { inField } from "../support/in-field.js";

enum Rarity {
  Common,
  Rare,
}
enum Role {
  Admin = "admin",
  Guest = "guest",
}

@EnumLike()
class Suit {
  @Prop("hearts") static readonly Hearts = new Suit();
}

describe.each(engines)("open enums on the $name", ({ mapper, mapperWith }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);
  const role = t.enum(Role, { open: true });
  const rarity = t.enum(Rarity, { open: true });

  test.each([
    [role, ["admin", "owner", "", "__proto__"], [Role.Admin, "owner", "", "__proto__"]],
    [rarity, [1, 7], [Rarity.Rare, 7]],
    [t.enum(Rarity, { open: true, names: true }), ["Rare", "Epic"], [Rarity.Rare, "Epic"]],
    [t.enum(Suit, { open: true }), ["hearts", "stars"], [Suit.Hearts, "stars"]],
    [t.quoted(rarity), ["1", "7"], [Rarity.Rare, 7]],
  ])("an unknown value is kept and written back (%#)", (type, json, values) => {
    expect(read(t.set(type), json)).toEqual(new Set(values));
    expect(write([type], values)).toEqual(json);
    expect(mapper.stringify(values, [type])).toBe(JSON.stringify(json));
    const keyed = Object.fromEntries(json.map((key) => [key, true]));
    expect(write(t.map(type, Boolean), read(t.map(type, Boolean), keyed))).toEqual(keyed);
  });

  test("a value of another type is bad data", () => {
    const issues = readIssues(role, 7);
    expect(issues).toEqual([
      issue(["v"], "invalid_value", 'expected one of "admin", "guest", got 7'),
    ]);
    expect(issues[0].params).toEqual({ values: ["admin", "guest"] });
    for (const bad of [null, "7", NaN, 2 ** 53]) {
      expect([readIssues(rarity, bad).length, writeIssues(rarity, bad).length]).toEqual([1, 1]);
    }
  });

  test("an unknown value never turns into a member", () => {
    const named = t.enum(Role, { open: true, names: true });
    expect(readIssues(named, "admin")).toHaveLength(1);
    expect(writeIssues(named, "Admin")).toHaveLength(1);
  });

  test("coercion reads an unknown number", () => {
    expect(inField(mapperWith({ coerce: true })).read(rarity, "7")).toBe(7);
  });

  test("it cannot have a fallback too", () => {
    const type = t.enum(Role, { open: true, fallback: Role.Guest });
    expect(mistakesOf(() => read(type, "admin"))).toMatchObject([
      { fix: "Keep open to write that value back, or fallback to replace it." },
    ]);
  });
});

describe("the schema of an enum", () => {
  const [{ mapper }] = engines;
  const members = { type: "string", enum: ["admin", "guest"] };

  test.each(["input", "output"])("that is open lists its members and allows more, as %s", (io) => {
    const { anyOf } = mapper.jsonSchema(t.enum(Role, { open: true }), { io });
    expect(anyOf).toEqual([members, { type: "string" }]);
  });

  test("with a title is one definition, wherever it is used", () => {
    const role = () => t.enum(Role, { title: "Role" });
    class Member {
      @EnumLike(Role, { title: "Role" }) role = Role.Guest;
      @Prop(t.nullable(role())) former;
      @Prop(t.map(role(), Number)) days;
    }
    const { properties, $defs } = mapper.jsonSchema(Member);
    const $ref = "#/$defs/Role";
    expect($defs).toEqual({ Role: members });
    expect(properties.role).toEqual({ $ref, default: "guest" });
    expect(properties.former).toEqual({ anyOf: [{ $ref }, { type: "null" }] });
    expect(properties.days.propertyNames).toEqual(members);
  });

  test("shares its title with no different enum", () => {
    const pair = t.tuple(t.enum(Role, { title: "Kind" }), t.enum(Rarity, { title: "Kind" }));
    expect(Object.keys(mapper.jsonSchema(pair).$defs)).toEqual(["Kind", "Kind2"]);
  });
});
