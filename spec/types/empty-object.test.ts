import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.emptyObject on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("maps {} to a new {}", () => {
    const empty = {};
    expect(read(t.emptyObject(), empty)).toStrictEqual({});
    expect(read(t.emptyObject(), empty)).not.toBe(empty);
    expect(write(t.emptyObject(), empty)).toStrictEqual({});
  });

  test("a key whose value is undefined is absent, as in every other object", () => {
    expect(write(t.emptyObject(), { a: undefined })).toStrictEqual({});
  });

  test.each([
    [{ a: 1 }, issue(["v"], "invalid_length", "expected an empty object, got one with 1 key")],
    [[], issue(["v"], "invalid_type", "expected an empty object, got an array")],
  ])("refuses %j", (value, expected) => {
    expect(readIssues(t.emptyObject(), value)).toEqual([expected]);
    expect(writeIssues(t.emptyObject(), value)).toEqual([expected]);
  });
});
