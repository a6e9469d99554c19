import { JsonNumber, Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

class User {
  @Prop("user_name") name: string = "Ash";
  @Prop("friends", [() => User]) friends: User[] = [];
}

class Admin extends User {
  @Prop("token") token: string = "secret";
}

const ASH = { user_name: "Ash", friends: [] };
const CYCLE = "contains itself, which JSON cannot express";

describe.each(engines)("writing on the $name", ({ mapper }) => {
  test("a subclass leaks no field through a declared type", () => {
    const user = Object.assign(new User(), { friends: [new Admin()] });
    expect(mapper.toJSON(new Admin(), User)).toStrictEqual(ASH);
    expect(mapper.toJSON(user)).toStrictEqual({ ...ASH, friends: [ASH] });
  });

  test("without a type, each value's class decides, through every container", () => {
    const value = {
      list: [new User(), new Admin()],
      map: new Map([[1, new User()]]),
      set: new Set([1n]),
      scalars: [new Date(0), new URL("a:b"), Uint8Array.of(1), null],
      absent: undefined,
    };
    expect(mapper.toJSON(value)).toStrictEqual({
      list: [ASH, { ...ASH, token: "secret" }],
      map: { 1: ASH },
      set: ["1"],
      scalars: ["1970-01-01T00:00:00.000Z", "a:b", "AQ==", null],
    });
  });

  test("without a type, nothing turns into null or gets lost", () => {
    const value = {
      a: [NaN, undefined, new Date(NaN)],
      b: new Map<unknown, number>([
        [1, 1],
        ["1", 2],
        [{}, 3],
      ]),
    };
    expect(issuesOf(() => mapper.stringify(value))).toEqual([
      issue(["a", 0], "out_of_range", "expected a finite number, got NaN"),
      issue(["a", 1], "invalid_type", "expected a JSON value, got undefined"),
      issue(["a", 2], "invalid_value", "is an invalid Date"),
      issue(["b", "1"], "duplicate", "is the wire name of two keys of the map"),
      issue(
        ["b"],
        "invalid_type",
        "bad key: expected a map key that can be text, got an object; a class needs @MapKey",
      ),
    ]);
  });

  test("with a type, a database row is filtered, renamed and checked", () => {
    expect(mapper.toJSON({ name: "Ash", friends: [], hash: "x" }, User)).toStrictEqual(ASH);
    expect(issuesOf(() => mapper.toJSON(ASH, User))).toEqual([
      issue(
        ["user_name"],
        "missing_key",
        'is missing: the field "name" is undefined and not optional',
      ),
    ]);
  });

  test("a cycle is reported where it closes", () => {
    const [ash, misty] = [new User(), new User()];
    ash.friends.push(misty);
    misty.friends.push(ash, ash);
    expect(issuesOf(() => mapper.toJSON(ash))).toEqual([
      issue(["friends", 0, "friends", 0], "cycle", CYCLE),
      issue(["friends", 0, "friends", 1], "cycle", CYCLE),
    ]);
  });

  test("a cycle is found in plain containers too", () => {
    const [list, map] = [[] as unknown[], new Map<string, unknown>()];
    list.push(list);
    map.set("self", map);
    expect(issuesOf(() => mapper.toJSON(list, t.json()))).toEqual([issue([0], "cycle", CYCLE)]);
    expect(issuesOf(() => mapper.toJSON(map))).toEqual([issue(["self"], "cycle", CYCLE)]);
  });

  test("a shared object is no cycle, even beside bad data", () => {
    const ash = new User();
    expect(mapper.toJSON([ash, [ash], ash])).toEqual([ASH, [ASH], ASH]);
    expect(issuesOf(() => mapper.toJSON([ash, [ash], NaN])).map(({ path }) => path)).toEqual([[2]]);
  });

  test("text and bytes hold the same JSON", () => {
    const user = Object.assign(new User(), { name: "é" });
    const text = '{\n  "user_name": "é",\n  "friends": []\n}';
    expect(mapper.stringify(user, User, { indent: 2 })).toBe(text);
    expect(Buffer.from(mapper.toBytes(user, User, { indent: 2 })).toString()).toBe(text);
  });

  test("an exact number needs no type, and keeps its digits", () => {
    const value = { id: new JsonNumber("9007199254740993"), all: [new JsonNumber("1e999")] };
    const text = '{"id":9007199254740993,"all":[1e999]}';
    expect(mapper.stringify(value)).toBe(text);
    expect(new TextDecoder().decode(mapper.toBytes(value))).toBe(text);
    expect(mapper.toJSON(value)).toEqual(value);
  });
});
