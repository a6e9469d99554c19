import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.tuple on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);
  const type = t.tuple(String, BigInt);

  test("each position has its own type", () => {
    expect(read(type, ["1", "1"])).toEqual(["1", 1n]);
    expect(write(type, ["1", 1n])).toEqual(["1", "1"]);
  });

  test.each([
    [["a"], issue(["v"], "invalid_length", "expected 2 items, got 1")],
    [["a", 1n, 2n], issue(["v"], "invalid_length", "expected 2 items, got 3")],
    [[0, 1n], issue(["v", 0], "invalid_type", "expected a string, got 0")],
    ["ab", issue(["v"], "invalid_type", 'expected an array of 2 items, got "ab"')],
  ])("refuses %p", (value, expected) => {
    expect(readIssues(type, value)).toEqual([expected]);
    expect(writeIssues(type, value)).toEqual([expected]);
  });
});
