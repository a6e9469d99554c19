import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("arrays on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("items are converted, at any depth", () => {
    expect(read([[BigInt]], [["1", "2"], []])).toEqual([[1n, 2n], []]);
    expect(write([[BigInt]], [[1n, 2n], []])).toEqual([["1", "2"], []]);
  });

  test("the result is a new array, even where no item changes", () => {
    const items = ["a"];
    expect(read([String], items)).not.toBe(items);
    expect(write([String], items)).not.toBe(items);
  });

  test.each([
    ["ab", '"ab"'],
    [{ length: 0 }, "an object"],
    [new Set(), "an instance of Set"],
  ])("%p is no array", (value, shown) => {
    const expected = [issue(["v"], "invalid_type", `expected an array, got ${shown}`)];
    expect(readIssues([String], value)).toEqual(expected);
    expect(writeIssues([String], value)).toEqual(expected);
  });

  test("a hole is not written as null", () => {
    expect(writeIssues([t.nullable(Number)], new Array(1))).toEqual([
      issue(["v", 0], "invalid_type", "expected a number, got undefined"),
    ]);
  });

  test("bounds are inclusive, and do not hide bad items", () => {
    const type = t.array(Number, { minLength: 1, maxLength: 2 });
    expect(read([type], [[1], [1, 2]])).toEqual([[1], [1, 2]]);
    const expected = [
      issue(["v", 0], "invalid_length", "expected at least 1 item, got 0"),
      issue(["v", 1], "invalid_length", "expected at most 2 items, got 3"),
      issue(["v", 1, 2], "invalid_type", 'expected a number, got "3"'),
    ];
    expect(readIssues([type], [[], [1, 2, "3"]])).toEqual(expected);
    expect(writeIssues([type], [[], [1, 2, "3"]])).toEqual(expected);
  });
});
