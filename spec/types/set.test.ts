import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.set on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("is an array on the wire, in the order of insertion", () => {
    const set = read(t.set(BigInt), ["2", "1"]);
    expect(set).toEqual(new Set([2n, 1n]));
    expect(write(t.set(BigInt), set)).toEqual(["2", "1"]);
  });

  test("an item that the set would lose is an issue", () => {
    expect(readIssues(t.set(BigInt), ["1", "2", 1])).toEqual([
      issue(["v", 2], "duplicate", "repeats item 0 of the set"),
    ]);
  });

  test("values that an enum does not know are one fallback, and no repeat", () => {
    const scope = t.enum(["read", "other"], { fallback: "other" });
    for (const type of [t.set(scope), t.set(t.nullable(scope))]) {
      expect(read(type, ["read", "new1", "new2", "other"])).toEqual(new Set(["read", "other"]));
      expect(mapper.parse(type, '["new1","new2"]')).toEqual(new Set(["other"]));
      expect(readIssues(type, ["new1", "new2", "new1"])).toEqual([
        issue(["v", 2], "duplicate", "repeats item 0 of the set"),
      ]);
    }
  });

  test("a bad item is reported at its index", () => {
    const expected = [issue(["v", 1], "invalid_type", "expected a string, got 2")];
    expect(readIssues(t.set(String), ["a", 2])).toEqual(expected);
    expect(writeIssues(t.set(String), new Set(["a", 2]))).toEqual(expected);
  });

  test("reads only an array, and writes only a Set", () => {
    expect(readIssues(t.set(String), {})).toEqual([
      issue(["v"], "invalid_type", "expected an array, got an object"),
    ]);
    expect(writeIssues(t.set(String), [])).toEqual([
      issue(["v"], "invalid_type", "expected a Set, got an array"),
    ]);
  });
});
