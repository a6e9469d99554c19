import { Prop, t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

class Box<T> {
  @Prop("item", t.param(0)) item!: T;
}

class Pair<A, B> {
  @Prop("first", t.param(0)) first!: A;
  @Prop("rest", t.generic(Box, [t.param(1)])) rest!: Box<B[]>;
}

class Tree<T> {
  @Prop("value", t.param(0)) value!: T;
  @Prop("children", [t.generic(() => Tree, t.param(0))]) children: Tree<T>[] = [];
}

describe.each(engines)("t.generic on the $name", ({ mapper }) => {
  const { read, write, readIssues } = inField(mapper);

  test("each use of a class has its own argument", () => {
    const type = t.tuple(t.generic(Box, String), t.generic(Box, BigInt));
    const json = [{ item: "1" }, { item: "1" }];
    const boxes = read(type, json);
    expect(boxes[1]).toBeInstanceOf(Box);
    expect(boxes).toEqual([{ item: "1" }, { item: 1n }]);
    expect(write(type, boxes)).toEqual(json);
  });

  test("a parameter is passed on to another generic class", () => {
    const json = { first: "1", rest: { item: ["2"] } };
    expect(read(t.generic(Pair, String, BigInt), json)).toEqual({
      first: "1",
      rest: { item: [2n] },
    });
    expect(read(t.generic(Pair, BigInt, String), json)).toEqual({
      first: 1n,
      rest: { item: ["2"] },
    });
  });

  test("a class may be its own argument", () => {
    const outer = read(t.generic(Box, t.generic(Box, BigInt)), { item: { item: "1" } });
    expect(outer.item).toBeInstanceOf(Box);
    expect(outer.item.item).toBe(1n);
  });

  test("a recursive class keeps its argument all the way down", () => {
    const json = { value: "1", children: [{ value: "2", children: [{ value: "3" }] }] };
    expect(read(t.generic(Tree, BigInt), json).children[0]?.children[0]?.value).toBe(3n);
    expect(read(t.generic(Tree, String), json).children[0]?.children[0]?.value).toBe("3");
  });

  test("the argument checks its data", () => {
    expect(readIssues(t.generic(Box, [Number]), { item: [1, "2"] })).toEqual([
      issue(["v", "item", 1], "invalid_type", 'expected a number, got "2"'),
    ]);
  });

  test("with no type given, the values decide what the parameters are", () => {
    const json = { first: "1970-01-01T00:00:00.000Z", rest: { item: ["2"] } };
    expect(mapper.toJSON(read(t.generic(Pair, Date, BigInt), json))).toEqual(json);
  });

  test("a type that holds a t.param may be shared between fields and between uses", () => {
    const list = t.array(t.param(0));
    class Lists {
      @Prop("a", list) a!: unknown[];
      @Prop("b", t.nullable(list)) b!: unknown[] | null;
    }
    const both = t.tuple(t.generic(Lists, String), t.generic(Lists, Number));
    const json = [
      { a: ["x"], b: ["y"] },
      { a: [1], b: [2] },
    ];
    expect(read(both, json)).toEqual(json);
  });
});
