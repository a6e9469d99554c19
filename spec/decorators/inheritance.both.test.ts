import { Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

abstract class Entity {
  @Prop("entity_id", t.int()) id = 0;
  @Prop(String, { optional: true }) label?: string;
}

class Renamed extends Entity {
  @Prop("key") override id = 0;
  @Prop(Boolean) isNew = true;
}

class Sibling extends Entity {}

describe.each(engines)("inheritance on the $name", ({ mapper }) => {
  test("a subclass with no decorators has its parent's fields", () => {
    const sibling = mapper.fromJSON(Sibling, { entity_id: 1 });
    expect(sibling).toBeInstanceOf(Sibling);
    expect(sibling.id).toBe(1);
  });

  test("a child's new wire name keeps its place, and leaves parent and siblings alone", () => {
    const renamed = mapper.fromJSON(Renamed, { key: 1, entity_id: 2, label: "a" });
    expect(mapper.stringify(renamed)).toBe('{"key":1,"label":"a","isNew":true}');
    expect(mapper.stringify(renamed, Entity)).toBe('{"entity_id":1,"label":"a"}');
    expect(mapper.stringify(new Sibling())).toBe('{"entity_id":0}');
  });

  test("a child keeps the type that it does not restate", () => {
    expect(issuesOf(mapper.tryFromJSON(Renamed, { key: 1.5 }))).toEqual([
      issue(["key"], "invalid_type", "expected an integer, got 1.5"),
    ]);
  });

  test("a child may narrow the type, and keeps the key", () => {
    class Positive extends Sibling {
      @Prop(t.int({ min: 1 })) override id = 1;
    }
    expect(issuesOf(mapper.tryFromJSON(Positive, { entity_id: 0 }))).toEqual([
      issue(["entity_id"], "out_of_range", "expected at least 1, got 0"),
    ]);
  });

  test("a child's initializer is its default", () => {
    class Labelled extends Entity {
      override label = "none";
    }
    expect(mapper.fromJSON(Labelled, {}).label).toBe("none");
  });
});

class ApiError extends Error {
  @Prop(Number) status = 500;
}

class Reply {
  @Prop(Number) status = 500;
  readonly [Symbol.toStringTag] = "Reply";
}

test.each([ApiError, Reply])("%p is written whatever its string tag", (type) => {
  for (const { mapper } of engines) expect(mapper.toJSON(new type())).toEqual({ status: 500 });
});
