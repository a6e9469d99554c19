import { Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

class Query {
  @Prop("page_size", Number) pageSize = 20;
  @Prop([String]) tags: string[] = [];
  @Prop(t.nullable(String)) cursor: string | null = null;
  @Prop(t.nullable(String), { optional: true }) filter?: string | null;
}

describe.each(engines)("defaults on the $name", ({ mapper }) => {
  test("an initializer stands in for an absent key", () => {
    expect(mapper.toJSON(mapper.fromJSON(Query, {}))).toStrictEqual({
      page_size: 20,
      tags: [],
      cursor: null,
    });
  });

  test("a falsy value replaces the default", () => {
    expect(mapper.fromJSON(Query, { page_size: 0 }).pageSize).toBe(0);
  });

  test("instances do not share a mutable default", () => {
    expect(mapper.fromJSON(Query, {}).tags).not.toBe(mapper.fromJSON(Query, {}).tags);
  });

  test("null does not ask for the default", () => {
    expect(issuesOf(mapper.tryFromJSON(Query, { page_size: null }))).toEqual([
      issue(["page_size"], "invalid_type", "expected a number, got null; null needs t.nullable"),
    ]);
  });

  test("absent and null stay apart in both directions", () => {
    const [absent, empty] = mapper.fromJSON([Query], [{}, { filter: null }]);
    expect([absent?.filter, empty?.filter]).toStrictEqual([undefined, null]);
    expect(mapper.toJSON(absent)).not.toHaveProperty("filter");
    expect(mapper.toJSON(empty)).toHaveProperty("filter", null);
  });

  test("optional: false requires the key despite an initializer", () => {
    class Strict {
      @Prop(Number, { optional: false }) count = 0;
    }
    expect(issuesOf(mapper.tryFromJSON(Strict, {}))).toEqual([
      issue(["count"], "missing_key", "is missing"),
    ]);
  });
});
