import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.nullable on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);
  const type = t.nullable(BigInt);

  test("maps null, or the inner type", () => {
    expect(read([type], [null, "0"])).toEqual([null, 0n]);
    expect(write([type], [null, 0n])).toEqual([null, "0"]);
  });

  test("the inner type still checks", () => {
    expect(readIssues(t.nullable(String), 0)).toEqual([
      issue(["v"], "invalid_type", "expected a string, got 0"),
    ]);
  });

  test("absent is not null", () => {
    expect(readIssues(type, undefined)).toEqual([issue(["v"], "missing_key", "is missing")]);
    expect(writeIssues(type, undefined)).toEqual([
      issue(["v"], "missing_key", 'is missing: the field "v" is undefined and not optional'),
    ]);
  });
});
