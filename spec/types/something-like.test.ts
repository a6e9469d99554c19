import { Prop, SomethingLike, t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { workOf } from "../support/work.js";
import { inField } from "../support/in-field.js";

class Named {
  @Prop("name") name!: string;
}

describe.each(engines)("t.somethingLike on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);
  const type = t.somethingLike(Named);
  const json = { id: 132, name: "ditto", forms: [{ slot: 1 }] };

  test("holds the instance beside a copy of the whole input", () => {
    const like = read(type, json);
    expect(like).toBeInstanceOf(SomethingLike);
    expect(like.value).toStrictEqual(Object.assign(new Named(), { name: "ditto" }));
    expect(like.raw).toEqual(json);
    expect(like.raw).not.toBe(json);
  });

  test("writes the raw input, whatever became of the value", () => {
    const like = read(type, json);
    like.value.name = "mew";
    expect(write(type, like)).toEqual(json);
    expect(mapper.stringify(like)).toBe(JSON.stringify(json));
  });

  test("the inner type checks the input", () => {
    expect(readIssues(type, { id: 1 })).toEqual([
      issue(["v", "name"], "missing_key", "is missing"),
    ]);
  });

  test("a bare value cannot be written", () => {
    expect(writeIssues(type, new Named())).toEqual([
      issue(["v"], "invalid_type", "expected a SomethingLike, got an instance of Named"),
    ]);
  });
});

test.each(engines)("nested ones copy each value once, on the $name", ({ mapper }) => {
  class Post {
    @Prop(t.nullable(t.somethingLike(() => Post))) reply!: unknown;
  }
  const type = t.somethingLike(Post);
  const threadOf = (depth: number): unknown =>
    depth === 0 ? null : { reply: threadOf(depth - 1), likes: [1, 2, 3] };
  const [short, long] = [20, 200].map((depth) =>
    workOf((json) => mapper.tryFromJSON(type, json), threadOf(depth)),
  );
  expect(long.reads).toBeLessThanOrEqual(11 * short.reads);
  expect(mapper.toJSON(mapper.fromJSON(type, threadOf(3)), type)).toEqual(threadOf(3));
});
