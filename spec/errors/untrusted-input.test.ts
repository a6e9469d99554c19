import { Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

const TEXT = '{"__proto__":{"isAdmin":true},"constructor":{"prototype":{"isAdmin":true}}}';

class Profile {
  @Prop("tags", [String]) tags: string[] = [];
  greet() {
    return "hi";
  }
}

class Reserved {
  @Prop("__proto__", t.json()) parent: unknown;
  @Prop("constructor", t.json()) maker: unknown;
}

describe.each(engines)("untrusted input on the $name", ({ mapper }) => {
  afterEach(() => expect({}).not.toHaveProperty("isAdmin"));

  test("unknown keys reach neither a prototype nor a method", () => {
    const profile = mapper.fromJSON(Profile, { ...JSON.parse(TEXT), greet: 1 });
    expect(Object.getPrototypeOf(profile)).toBe(Profile.prototype);
    expect(Object.getOwnPropertyNames(profile)).toEqual(["tags"]);
  });

  test.each([
    ["t.json", t.json()],
    ["t.record", t.record(t.json())],
    ["t.map", t.map(String, t.json())],
    ["t.somethingLike", t.somethingLike(Profile)],
    ["a class", Reserved],
  ])("%s treats __proto__ and constructor as ordinary keys", (_, type) => {
    const value = mapper.fromJSON(type, JSON.parse(TEXT));
    expect(value).not.toHaveProperty("isAdmin");
    expect(JSON.stringify(mapper.toJSON(value, type))).toBe(TEXT);
    expect(mapper.stringify(value)).toBe(TEXT);
  });

  test("what every object inherits does not count as a key", () => {
    expect(issuesOf(mapper.tryFromJSON(Reserved, {}))).toEqual([
      issue(["__proto__"], "missing_key", "is missing"),
      issue(["constructor"], "missing_key", "is missing"),
    ]);
  });

  test("frozen input is read, and the instance is free to change", () => {
    const json = Object.freeze({ tags: Object.freeze(["a"]) });
    mapper.fromJSON(Profile, json).tags.push("b");
    expect(json).toEqual({ tags: ["a"] });
  });
});
