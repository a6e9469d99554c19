import { isIPv4, isIPv6 } from "node:net";
import { domainToASCII } from "node:url";
import { t } from "classlike";
import fc from "fast-check";
import { forAll } from "../property/runner.js";
import { engines, issue, mistakesOf } from "../support/engines.js";
import { inField } from "../support/in-field.js";
import { sharedData } from "../support/shared-data.js";

const FORMATS = [
  ["email", "ash@example.com", "ash@", "an e-mail address"],
  ["uuid", "98D80576-482e-427f-8434-7f86890ab222", "98d80576", "a UUID"],
  ["uri", "https://ash@[::1]:80/a%20b?c=/#d", "/ditto", "an absolute URI"],
  ["ipv4", "192.0.2.1", "192.0.2.01", "an IPv4 address"],
  ["ipv6", "2001:db8::192.0.2.1", "1::2::3", "an IPv6 address"],
  ["hostname", "r3---sn.xn--bcher-kva.example", "a_b", "a host name"],
];

describe.each(engines)("string formats on the $name", ({ mapper, mapperWith }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each(FORMATS)("t.%s", (format, good, bad, expected) => {
    const type = t[format]();
    expect([read(type, good), write(type, good)]).toEqual([good, good]);
    expect(read(t.map(type, Number), { [good]: 1 })).toEqual(new Map([[good, 1]]));
    expect(readIssues(t.map(type, Number), { [bad]: 1 })).toHaveLength(1);
    expect(mapper.jsonSchema(type)).toMatchObject({ type: "string", format });
    for (const issues of [readIssues(type, bad), writeIssues(type, bad)]) {
      const message = `expected ${expected}, got "${bad}"`;
      expect(issues).toEqual([issue(["v"], "invalid_format", message)]);
      expect(issues[0].params).toEqual({ format });
    }
  });

  test("a format takes the options of t.string", () => {
    const type = t.email({ trim: true, maxLength: 15, pattern: /\.com$/ });
    expect(read(type, "  ash@example.com\n")).toBe("ash@example.com");
    expect(readIssues(type, "misty@example.com")[0].code).toBe("invalid_length");
    expect(readIssues(type, "ash@example.org")[0].params).toEqual({ pattern: "\\.com$" });
    expect(mistakesOf(() => read(t.uuid({ version: 4 }), ""))).toMatchObject([
      { problem: 't.uuid has no option "version".' },
    ]);
  });

  test("bounds that the format cannot meet are a mistake", () => {
    expect(mistakesOf(() => read(t.uuid({ maxLength: 32 }), ""))).toMatchObject([
      { problem: "Nothing fits t.uuid: a UUID has a length of at least 36." },
    ]);
  });

  describe("trim", () => {
    const name = t.string({ trim: true, minLength: 1, maxLength: 3 });

    test("comes before the bounds", () => {
      expect(read(name, "\u00a0 Ash\t")).toBe("Ash");
      expect(inField(mapperWith({ coerce: true })).read(name, " 12 ")).toBe("12");
      expect(readIssues(name, "  ")[0].code).toBe("invalid_length");
    });

    test("refuses to write what would read back as another value", () => {
      expect(writeIssues(name, "A ")).toEqual([
        issue(["v"], "invalid_format", 'expected no white space at either end, got "A "'),
      ]);
    });

    test("lets no key or item vanish", () => {
      expect(readIssues(t.map(name, Number), { a: 1, " a": 2 })[0].code).toBe("duplicate");
      expect(readIssues(t.set(name), ["a", " a"])[0].code).toBe("duplicate");
    });
  });
});

const fits = (type, json) => engines[0].mapper.tryFromJSON(type, json).ok;

const suite = sharedData("json-schema-test-suite/formats");
suite.describe("the JSON Schema Test Suite", () => {
  test.each(FORMATS)("%s", (format) => {
    const type = t[format]();
    const cases = JSON.parse(suite.read(`${format}.json`))
      .flatMap(({ tests }) => tests)
      .filter(({ data }) => typeof data === "string");
    expect(cases.length).toBeGreaterThan(20);
    expect(cases.filter(({ data, valid }) => fits(type, data) !== valid)).toEqual([]);
  });
});

test("addresses are judged as Node judges them", () => {
  const [ipv4, ipv6] = [t.ipv4(), t.ipv6()];
  const address = fc.oneof(fc.ipV4(), fc.ipV6());
  const piece = fc.constantFrom("", "", ":", "::", ".", "0", "f", ":1", "256");
  forAll([address, fc.nat(40), fc.nat(2), piece], (good, at, cut, inserted) => {
    const text = good.slice(0, at) + inserted + good.slice(at + cut);
    expect([fits(ipv4, text), fits(ipv6, text)]).toEqual([isIPv4(text), isIPv6(text)]);
  });
});

test.each([
  "münchen.de",
  "пример.рф",
  "例え.テスト",
  "ελλάς.gr",
  "مثال.إختبار",
  "भारत.in",
  "ไทย.th",
])("%s is a host name, once it is in ASCII", (name) => {
  expect([name, domainToASCII(name)].map((text) => fits(t.hostname(), text))).toEqual([
    false,
    true,
  ]);
});

test("a long input overflows no stack", () => {
  const types = FORMATS.map(([format]) => t[format]());
  for (const piece of ["a", "a.", "a:", "a-", "%41", "/"]) {
    const long = piece.repeat(1_000_000);
    for (const text of [`${long} `, `a://${long} `, `a:?${long} `])
      expect(types.filter((type) => fits(type, text))).toEqual([]);
  }
  expect(fits(t.uri(), `data:text/plain,${"a%20".repeat(3_000_000)}`)).toBe(true);
});
