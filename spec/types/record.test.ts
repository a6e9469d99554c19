import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.record on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("keeps the keys and converts the values", () => {
    expect(read(t.record(BigInt), { a: "1", "": "2" })).toStrictEqual({ a: 1n, "": 2n });
    expect(write(t.record(BigInt), { a: 1n, "": 2n })).toStrictEqual({ a: "1", "": "2" });
  });

  test("takes an object with no prototype", () => {
    expect(read(t.record(Number), Object.assign(Object.create(null), { a: 1 }))).toEqual({ a: 1 });
  });

  test.each([
    [{ a: 1, b: "2" }, issue(["v", "b"], "invalid_type", 'expected a number, got "2"')],
    [[1], issue(["v"], "invalid_type", "expected an object, got an array")],
    [
      new Map([["a", 1]]),
      issue(["v"], "invalid_type", "expected an object, got an instance of Map"),
    ],
  ])("refuses %p", (value, expected) => {
    expect(readIssues(t.record(Number), value)).toEqual([expected]);
    expect(writeIssues(t.record(Number), value)).toEqual([expected]);
  });
});
