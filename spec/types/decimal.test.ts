import { JsonNumber, t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

const PRECISE = "0.10000000000000000000001";

describe.each(engines)("t.decimal on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("holds a number as its digits", () => {
    expect(read([t.decimal()], [12.5, -3, new JsonNumber(PRECISE)])).toEqual([
      "12.5",
      "-3",
      PRECISE,
    ]);
  });

  test("plain JSON gets a plain number unless that would lose a digit", () => {
    expect(write([t.decimal()], ["12.50", PRECISE, "1e400"])).toEqual([
      12.5,
      new JsonNumber(PRECISE),
      new JsonNumber("1e400"),
    ]);
  });

  test("text gets the very spelling, as a bare number", () => {
    expect(mapper.stringify(["12.50", PRECISE], [t.decimal()])).toBe(`[12.50,${PRECISE}]`);
    expect(mapper.stringify({ a: ["12.50"], b: [] }, t.record([t.decimal()]), { indent: 1 })).toBe(
      '{\n "a": [\n  12.50\n ],\n "b": []\n}',
    );
  });

  test("reads only a number", () => {
    expect(readIssues(t.decimal(), "1.5")).toEqual([
      issue(["v"], "invalid_type", 'expected a number, got "1.5"'),
    ]);
  });

  test.each(["", "1,5", ".5", "NaN", "1]", "1\n"])("%j never reaches the output", (text) => {
    expect(writeIssues(t.decimal(), text)).toEqual([
      issue(
        ["v"],
        "invalid_format",
        `expected the digits of a number as a string, such as "12.50", got ${JSON.stringify(text)}`,
      ),
    ]);
  });
});
