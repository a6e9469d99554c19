import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("booleans on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([true, false])("%j passes unchanged", (value) => {
    expect(read(Boolean, value)).toBe(value);
    expect(write(Boolean, value)).toBe(value);
  });

  test.each([0, 1, "true", ""])("%j is neither true nor false", (value) => {
    const expected = [
      issue(["v"], "invalid_type", `expected true or false, got ${JSON.stringify(value)}`),
    ];
    expect(readIssues(Boolean, value)).toEqual(expected);
    expect(writeIssues(Boolean, value)).toEqual(expected);
  });
});
