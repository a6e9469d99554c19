import { t } from "classlike";
import fc from "fast-check";
import { forAll } from "../property/runner.js";
import { engines, issue, issuesOf, mistakesOf } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("exclusive bounds and multiples on the $name", ({ mapper, mapperWith }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([
    [{ exclusiveMin: 0 }, Number.MIN_VALUE, 0, "out_of_range", "more than 0"],
    [{ exclusiveMax: 1 }, 0.999, 1, "out_of_range", "less than 1"],
    [{ min: 1 }, 1, 0, "out_of_range", "at least 1"],
    [{ multipleOf: 0.01 }, 0.07, 0.075, "invalid_value", "a multiple of 0.01"],
    [{ multipleOf: 0.1 }, -0.3, 0.1 + 0.2, "invalid_value", "a multiple of 0.1"],
    [{ multipleOf: 1.5 }, 0, 35, "invalid_value", "a multiple of 1.5"],
    [{ multipleOf: 1e-30 }, 0, 1e-31, "invalid_value", "a multiple of 1e-30"],
    [{ multipleOf: 1e21 }, 3e21, 5, "invalid_value", "a multiple of 1e+21"],
    [{ multipleOf: 3 }, 3e300, 1e308, "invalid_value", "a multiple of 3"],
  ] as const)("%j takes %d, not %d", (options, good, bad, code, expected) => {
    const type = t.number(options);
    expect([read(type, good), write(type, good)]).toEqual([good, good]);
    for (const issues of [readIssues(type, bad), writeIssues(type, bad)]) {
      expect(issues).toEqual([issue(["v"], code, `expected ${expected}, got ${bad}`)]);
      expect(issues[0].params).toEqual(options);
    }
  });

  test("they hold for integers, for keys and for coerced text", () => {
    const type = t.int({ exclusiveMin: 0, multipleOf: 5 });
    expect(read(t.map(type, Boolean), { 5: true })).toEqual(new Map([[5, true]]));
    expect(readIssues(t.map(type, Boolean), { 0: true, 7: true })).toHaveLength(2);
    const coercing = inField(mapperWith({ coerce: true }));
    expect(coercing.read(type, "10")).toBe(10);
    expect(coercing.readIssues(type, "11")[0].params).toEqual({ multipleOf: 5 });
  });
});

const [{ mapper }] = engines;

test("a decimal is a multiple exactly when its digits are", () => {
  const digits = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer());
  const parts = [digits, fc.integer({ min: 1, max: 25 }), fc.integer({ min: -40, max: 40 })];
  forAll(parts, (count, step, power) => {
    const type = t.number({ multipleOf: Number(`${step}e${power}`) });
    const fits = (whole) => mapper.tryFromJSON(type, Number(`${whole}e${power}`)).ok;
    expect([fits(count * step), fits(count)]).toEqual([true, count % step === 0]);
  });
});

test.each([
  [t.number({ exclusiveMin: 1, max: 1 }), "t.number: no number is at most 1 and more than 1"],
  [
    t.number({ exclusiveMin: 2, exclusiveMax: 1 }),
    "t.number: its minimum 2 is above its maximum 1",
  ],
  [t.int({ exclusiveMin: 0, exclusiveMax: 1 }), "t.int: no integer is more than 0 and less than 1"],
  [
    t.int({ min: 1, max: 4, multipleOf: 5 }),
    "t.int: no integer is at least 1 and at most 4 and a multiple of 5",
  ],
])("an empty range is a mistake (%#)", (type, problem) => {
  expect(mistakesOf(() => mapper.fromJSON(type, 1))).toMatchObject([
    { problem: `Nothing fits ${problem}.` },
  ]);
});

test.each([
  [t.number({ min: 0.07, max: 0.07, multipleOf: 0.01 }), 0.07],
  [t.number({ exclusiveMin: 0.2, exclusiveMax: 0.4, multipleOf: 0.1 }), 0.3],
  [t.int({ exclusiveMin: -1, exclusiveMax: 1 }), 0],
  [t.int({ exclusiveMin: 2 ** 53 - 2, max: 2 ** 53 - 1 }), 2 ** 53 - 1],
])("a range with one value is none (%#)", (type, value) => {
  expect(mapper.fromJSON(type, value)).toBe(value);
});

test("min and max with no integer between them only refuse input", () => {
  expect(issuesOf(mapper.tryFromJSON(t.int({ min: 0.2, max: 0.8 }), 0))).toEqual([
    issue([], "out_of_range", "expected at least 0.2, got 0"),
  ]);
});

test.each([0, -1, Infinity])("multipleOf cannot be %d", (multipleOf) => {
  expect(mistakesOf(() => mapper.fromJSON(t.number({ multipleOf }), 0))).toMatchObject([
    { fix: "Give a number above 0." },
  ]);
});
