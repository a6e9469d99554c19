import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.literal on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([
    ["v1", "V1"],
    ["", 0],
    [1, "1"],
    [0, false],
    [false, null],
    [null, 0],
  ])("%j takes itself and not %j", (value, other) => {
    const type = t.literal(value);
    expect(read(type, value)).toBe(value);
    expect(write(type, value)).toBe(value);
    const expected = [
      issue(
        ["v"],
        "invalid_value",
        `expected ${JSON.stringify(value)}, got ${JSON.stringify(other)}`,
      ),
    ];
    expect(readIssues(type, other)).toEqual(expected);
    expect(writeIssues(type, other)).toEqual(expected);
  });
});
