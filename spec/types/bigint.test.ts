import { JsonNumber, t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

const EXPECTED = "expected an integer, or its digits as a string";

describe.each(engines)("bigint on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("reads a decimal string or an exact integer", () => {
    const json = ["9007199254740993", "-5", "0", 42, new JsonNumber("1.5e20")];
    expect(read([BigInt], json)).toEqual([9007199254740993n, -5n, 0n, 42n, 15n * 10n ** 19n]);
  });

  test("writes a string by default", () => {
    expect(write([BigInt], [1n, -9007199254740993n])).toEqual(["1", "-9007199254740993"]);
  });

  test("writes a bare number with every digit on request", () => {
    const type = t.bigint({ as: "number" });
    expect(write(type, 42n)).toBe(42);
    expect(write(type, 9007199254740993n)).toEqual(new JsonNumber("9007199254740993"));
    expect(mapper.stringify([9007199254740993n], [type])).toBe("[9007199254740993]");
  });

  test("reads only the form that it writes, if strict", () => {
    const [bare, quoted] = [t.bigint({ as: "number", strict: true }), t.bigint({ strict: true })];
    expect(mapper.parse([bare], "[12,9007199254740993]")).toEqual([12n, 9007199254740993n]);
    expect(readIssues(bare, "12")).toEqual([
      issue(["v"], "invalid_type", 'expected an integer, got "12"'),
    ]);
    expect(read(quoted, "12")).toBe(12n);
    expect(readIssues(quoted, 12)).toEqual([
      issue(["v"], "invalid_type", "expected the digits of an integer as a string, got 12"),
    ]);
  });

  test("is still a key, if strict", () => {
    const type = t.map(t.bigint({ as: "number", strict: true }), Boolean);
    expect(read(type, { "9007199254740993": true })).toEqual(new Map([[9007199254740993n, true]]));
  });

  test.each(["", " 1", "0x10", "1.0", "1e3", "+1", "01", "1n"])("refuses the text %j", (text) => {
    expect(readIssues(BigInt, text)).toEqual([
      issue(["v"], "invalid_format", `${EXPECTED}, got "${text}"`),
    ]);
  });

  test.each([1.5, true, new JsonNumber("1e-1")])("refuses %s", (value) => {
    expect(readIssues(BigInt, value)).toEqual([
      issue(["v"], "invalid_type", `${EXPECTED}, got ${value}`),
    ]);
  });

  test("refuses a number that may have been rounded", () => {
    expect(readIssues(BigInt, 2 ** 53)).toEqual([
      issue(
        ["v"],
        "out_of_range",
        "expected an exact integer, got 9007199254740992; JSON.parse may have rounded it, so give the text to mapper.parse",
      ),
    ]);
  });

  test("writes only a bigint", () => {
    expect(writeIssues(BigInt, 1)).toEqual([
      issue(["v"], "invalid_type", "expected a bigint, got 1"),
    ]);
  });
});
