import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("bytes on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([0, 1, 2, 3, 20_000])("%d bytes map to standard base64", (length) => {
    const bytes = Uint8Array.from({ length }, (_, index) => 255 - index);
    const text = Buffer.from(bytes).toString("base64");
    expect(write(Uint8Array, bytes)).toBe(text);
    expect(read(Uint8Array, text)).toEqual(bytes);
  });

  test.each(["+/8=", "+/8", "-_8=", "-_8"])("reads the spelling %s", (text) => {
    expect(read(Uint8Array, text)).toEqual(Uint8Array.of(251, 255));
  });

  test("a view into a Buffer writes only its own bytes", () => {
    expect(write(Uint8Array, Buffer.from("xhix").subarray(1, 3))).toBe("aGk=");
  });

  test.each(["A", "AA=", "A===", "====", "AA==AA==", "aG k", "é"])("refuses %j", (text) => {
    expect(readIssues(Uint8Array, text)).toEqual([
      issue(["v"], "invalid_format", `expected a base64 string, got "${text}"`),
    ]);
  });

  test("an array of numbers will not do in either direction", () => {
    expect(readIssues(Uint8Array, [1])).toEqual([
      issue(["v"], "invalid_type", "expected a base64 string, got an array"),
    ]);
    expect(writeIssues(Uint8Array, [1])).toEqual([
      issue(["v"], "invalid_type", "expected a Uint8Array, got an array"),
    ]);
  });
});
