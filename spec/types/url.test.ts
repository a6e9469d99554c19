import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("URL on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test("is read as a URL object and written as its href", () => {
    const url = read(URL, "https://example.com/a?b=1#c");
    expect(url).toBeInstanceOf(URL);
    expect(write(URL, url)).toBe("https://example.com/a?b=1#c");
  });

  test.each(["", "/pokemon/132", "example.com", "https://"])("%j is not absolute", (text) => {
    expect(readIssues(URL, text)).toEqual([
      issue(["v"], "invalid_format", `expected an absolute URL, got "${text}"`),
    ]);
  });

  test("reads only text, and writes only a URL object", () => {
    expect(readIssues(URL, 1)).toEqual([
      issue(["v"], "invalid_type", "expected an absolute URL, got 1"),
    ]);
    expect(writeIssues(URL, "a:b")).toEqual([
      issue(["v"], "invalid_type", 'expected a URL object, got "a:b"'),
    ]);
  });
});
