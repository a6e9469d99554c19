import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("numbers on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([0, -0, 0.1, -7, Number.MAX_VALUE, Number.MIN_VALUE])(
    "%d passes unchanged",
    (value) => {
      expect(read(Number, value)).toBe(value);
      expect(write(Number, value)).toBe(value);
    },
  );

  test("both ends of the safe range are integers", () => {
    const ends = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
    expect(read([t.int()], ends)).toEqual(ends);
  });

  test("bounds are inclusive", () => {
    expect(read([t.int({ min: 1, max: 100 })], [1, 100])).toEqual([1, 100]);
    expect(write([t.number({ min: 0, max: 0.5 })], [0, 0.5])).toEqual([0, 0.5]);
  });

  test.each([
    ['expected a number, got "12"', "invalid_type", Number, "12"],
    ["expected a number, got 12n", "invalid_type", Number, 12n],
    ["expected a finite number, got NaN", "out_of_range", Number, NaN],
    ["expected a finite number, got -Infinity", "out_of_range", Number, -Infinity],
    ["expected an integer, got 1.5", "invalid_type", t.int(), 1.5],
    [
      "expected a safe integer, got 9007199254740992; larger ones need BigInt",
      "out_of_range",
      t.int(),
      2 ** 53,
    ],
    ["expected at least 0, got -1", "out_of_range", t.int({ min: 0 }), -1],
    ["expected at most 0, got 0.5", "out_of_range", t.number({ max: 0 }), 0.5],
  ] as const)("%s", (message, code, type, value) => {
    expect(readIssues(type, value)).toEqual([issue(["v"], code, message)]);
    expect(writeIssues(type, value)).toEqual([issue(["v"], code, message)]);
  });
});
