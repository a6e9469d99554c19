import { Prop, t, type Type } from "classlike";
import { engines, issue, issuesOf, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Circle {
  @Prop() radius!: number;
}
class Ring {
  @Prop() radius!: number;
  @Prop() hole!: number;
}

describe.each(engines)("t.union on the $name", ({ mapper, mapperWith }) => {
  const ring = { radius: 2, hole: 1 };

  test("reads the first variant that fits", () => {
    expect(mapper.fromJSON(t.union(Circle, Ring), ring)).toBeInstanceOf(Circle);
    expect(mapper.fromJSON(t.union(Ring, Circle), ring)).toBeInstanceOf(Ring);
    expect(mapper.fromJSON([t.union(Date, String)], ["1970-01-01T00:00:00Z", "soon"])).toEqual([
      new Date(0),
      "soon",
    ]);
  });

  test("a variant that rejects a key does not fit", () => {
    const strict = mapperWith({ unknownKeys: "reject" });
    expect(strict.fromJSON(t.union(Circle, Ring), ring)).toBeInstanceOf(Ring);
  });

  test("writes an instance as its class, though an earlier variant fits", () => {
    const value = mapper.fromJSON(Ring, ring);
    expect(mapper.toJSON(value, t.union(Circle, Ring))).toEqual(ring);
    expect(mapper.toJSON([value], t.union([Circle], [Ring]))).toEqual([ring]);
    expect(mapper.toJSON(value, t.union(Circle, t.nullable(Ring)))).toEqual(ring);
  });

  test("says why each variant failed", () => {
    expect(issuesOf(mapper.tryFromJSON([t.union(Number, Ring)], [{ radius: 2 }]))).toEqual([
      {
        ...issue([0], "no_variant", "got an object, which fits no variant"),
        variants: [
          {
            name: "number",
            issues: [issue([0], "invalid_type", "expected a number, got an object")],
          },
          { name: "Ring", issues: [issue([0, "hole"], "missing_key", "is missing")] },
        ],
      },
    ]);
  });

  test("with no variants is a mistake", () => {
    expect(mistakesOf(() => mapper.fromJSON(t.union(), 1))).toMatchObject([
      { problem: "t.union has no variants." },
    ]);
  });

  describe("nested", () => {
    const DEPTH = 16;
    let visits = 0;
    const visit = (value: number) => (visits++, value);
    const counted = t.custom(Number, { decode: visit, encode: visit });

    // The key that tells them apart comes last, so each maps all that is below before it fails.
    class Left {
      @Prop("id", counted) id!: number;
      @Prop(
        "next",
        t.nullable(
          t.union(
            () => Left,
            () => Right,
          ),
        ),
      )
      next!: unknown;
      @Prop() left!: boolean;
    }
    class Right {
      @Prop("id", counted) id!: number;
      @Prop(
        "next",
        t.nullable(
          t.union(
            () => Left,
            () => Right,
          ),
        ),
      )
      next!: unknown;
      @Prop() right!: boolean;
    }
    const Link = t.union(Left, Right);
    const chain = (depth: number, end: unknown): unknown =>
      depth === 0 ? end : { id: depth, next: chain(depth - 1, end), right: true };

    test.each<[string, (depth: number) => unknown]>([
      ["reading", (depth) => mapper.fromJSON(Link, chain(depth, null))],
      ["refusing", (depth) => issuesOf(mapper.tryFromJSON(Link, chain(depth, "bad")))],
      ["writing plain rows", (depth) => mapper.toJSON(chain(depth, null), Link)],
    ])("%s takes linear time", (_, run) => {
      const visitsAt = (depth: number) => {
        visits = 0;
        run(depth);
        return visits;
      };
      expect(visitsAt(DEPTH)).toBeLessThanOrEqual(8 * DEPTH);
      expect(visitsAt(4 * DEPTH)).toBeLessThanOrEqual(8 * 4 * DEPTH);
    });

    test("the depth limit ends the search", () => {
      const shallow = mapperWith({ limits: { maxDepth: 2 } });
      expect(placesOf(shallow.tryFromJSON(Link, chain(3, null)))).toEqual(["next.next limit"]);
    });

    test("nothing is remembered from one call to the next", () => {
      const next = { id: 1, next: null, right: true };
      mapper.fromJSON(Link, { ...next, next });
      next.id = 2;
      expect(mapper.fromJSON(Link, { ...next, next }).next).toMatchObject({ id: 2 });
    });
  });

  test("a union may hold itself, with no class between", () => {
    const Nested: Type = t.union(t.bigint({ as: "number" }), [() => Nested]);
    const text = "[1,[[9007199254740993]]]";
    expect(mapper.parse(Nested, text)).toEqual([1n, [[9007199254740993n]]]);
    expect(mapper.stringify([1n, [[9007199254740993n]]], Nested)).toBe(text);
    expect(placesOf(() => mapper.fromJSON(Nested, [[[true]]]))).toEqual(["(root) no_variant"]);
  });

  test("beside arrays, an instance is written as its class, and an empty array as any", () => {
    class Dot {
      @Prop("x", Number) x = 1;
    }
    const type = t.union([Dot], t.array(String), Dot);
    const values = [new Dot(), [new Dot()], ["a"], []];
    expect(mapper.toJSON(values, [type])).toEqual([{ x: 1 }, [{ x: 1 }], ["a"], []]);
  });

  test("a class that stands in two variants is patched as the first that fits", () => {
    class Dot {
      @Prop("x", Number) x = 1;
      @Prop("y", Number) y = 1;
    }
    expect(mapper.patch(new Dot(), { x: 2 }, t.union(Dot, t.nullable(Dot)))).toEqual({
      x: 2,
      y: 1,
    });
  });
});
