import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("strings on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each(["", "Ditto", "ポケモン 🐉", "\ud800", '{"a":1}'])("%j passes unchanged", (text) => {
    expect(read(String, text)).toBe(text);
    expect(write(String, text)).toBe(text);
  });

  test.each([
    [5, "5"],
    [true, "true"],
    [["a"], "an array"],
    [{}, "an object"],
    [null, "null; null needs t.nullable"],
  ])("%j is not turned into text", (value, shown) => {
    const expected = [issue(["v"], "invalid_type", `expected a string, got ${shown}`)];
    expect(readIssues(String, value)).toEqual(expected);
    expect(writeIssues(String, value)).toEqual(expected);
  });

  test("lengths are inclusive and count code points", () => {
    const name = t.string({ minLength: 1, maxLength: 2 });
    expect(read([name], ["a", "🐉🐉"])).toEqual(["a", "🐉🐉"]);
    const expected = [
      issue(["v", 0], "invalid_length", 'expected at least 1 character, got ""'),
      issue(["v", 1], "invalid_length", 'expected at most 2 characters, got "abc"'),
    ];
    expect(readIssues([name], ["", "abc"])).toEqual(expected);
    expect(writeIssues([name], ["", "abc"])).toEqual(expected);
  });

  test("a pattern keeps no state between strings, even with the g flag", () => {
    const slug = t.string({ pattern: /^[a-z]+$/g });
    expect(read([slug], ["abc", "abc"])).toEqual(["abc", "abc"]);
    expect(readIssues(slug, "A")).toEqual([
      issue(["v"], "invalid_format", 'expected a string that matches /^[a-z]+$/, got "A"'),
    ]);
  });
});
