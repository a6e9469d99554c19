import { JsonMapper, Prop, t } from "classlike";
import * as enc from "classlike/enc";
import fc from "fast-check";
import { errorOf, issuesOf } from "../support/engines.js";

const mapper = new JsonMapper();
const [one, two] = [enc.number(1), enc.number(2)];

class Price {
  @Prop("amount", t.decimal()) amount = "0.10000000000000000000001";
  @Prop("cost", Number, { groups: ["staff"] }) cost = 3;
}

// prettier-ignore
test.each<[string, enc.Encoded]>([
  ["null", enc.null],
  ["false", enc.boolean(false)],
  ['"a\\"\\n\\ud800é"', enc.text('a"\n\ud800é')],
  ["1e+21", enc.number(1e21)],
  ["-18446744073709551616", enc.number(-(2n ** 64n))],
  ["1.50E+400", enc.number("1.50E+400")],
  ["null", enc.nullOr(null, enc.text)],
  ['""', enc.nullOr("", enc.text)],
  ['"+/8="', enc.base64(Buffer.of(0xfb, 0xff))],
  ['"2024-03-09T10:30:00.000Z"', enc.utcTime(new Date("2024-03-09T12:30:00+02:00"))],
  ["[]", enc.emptyArray],
  ["{}", enc.emptyObject],
  ['["a","b"]', enc.list(["a", "b"].map(enc.text))],
  ["[1,2]", enc.nonEmptyList(new Set([one, two]))],
  ['{"b":1,"7":2,"__proto__":1}', enc.object([["b", one], ["7", two], ["__proto__", one]])],
  ['{"first":1}', enc.object([["first", one], ["first", two]])],
  ['{"25":"Sparky"}', enc.map(new Map([[25, "Sparky"]]), String, enc.text)],
  ['{"tag":"yes","value":1}', enc.choice("yes", one)],
  ['{"amount":0.10000000000000000000001}', enc.instance(mapper, new Price())],
  ['{"amount":1,"cost":2}', enc.instance(mapper, { amount: "1", cost: 2 }, Price, { groups: ["staff"] })],
  ['{"b":1.0,"1":" \\u003c "}', enc.fragment(' {\r\n\t"b" : 1.0, "1": " \\u003c " }\n')],
  ['"\\ud800😀"', enc.fragment('"\ud800😀"')],
])("writes %s", (expected, json) => {
  expect(enc.stringify(json)).toBe(expected);
});

describe("refusals", () => {
  // prettier-ignore
  test.each<[string, string, () => unknown]>([
    ["expected a finite number, got NaN", "out_of_range", () => enc.number(NaN)],
    ["expected a finite number, got -Infinity", "out_of_range", () => enc.number(-Infinity)],
    ["is an invalid Date", "invalid_value", () => enc.utcTime(new Date("soon"))],
    ["is a date outside the years 0000 to 9999", "out_of_range", () => enc.utcTime(new Date(8e15))],
    ["expected at least 1 item, got 0", "invalid_length", () => enc.nonEmptyList([])],
    ['two keys are named "1"', "duplicate", () => enc.map<unknown, number>([[1, 1], ["1", 2]], String, enc.number)],
  ])("%s", (message, code, build) => {
    expect(issuesOf(build)).toEqual([{ path: [], code, message }]);
  });

  test.each(["", " 1", "01", "1.", "+1", "0x10", "1\n", "1,2", "NaN"])("number text %j", (text) => {
    expect(issuesOf(() => enc.number(text))).toMatchObject([{ code: "invalid_format" }]);
  });

  test.each(["", "{", "1,2", '1,"admin":true', "[1,]", "'a'"])("the fragment %j", (text) => {
    expect(issuesOf(() => enc.fragment(text))).toMatchObject([{ code: "syntax" }]);
  });

  test.each<[keyof typeof enc, ...unknown[]]>([
    ["text", undefined],
    ["boolean", "true"],
    ["number", null],
    ["base64", "text"],
    ["utcTime", 0],
    ["fragment", 1],
    ["list", ["raw"]],
    ["list", new Array(1)],
    ["object", { key: one }],
    ["object", [[1, one]]],
    ["choice", "yes", undefined],
    ["nullOr", undefined, enc.text],
    ["stringify", {}],
  ])("what the compiler would refuse too: %s(%p)", (name, ...args) => {
    const build = enc[name] as (...args: unknown[]) => unknown;
    expect(issuesOf(() => build(...args))).toMatchObject([{ code: "invalid_type" }]);
  });

  test("the error names the builder", () => {
    expect(errorOf(() => enc.number(NaN)).message).toBe(
      "Cannot write enc.number: 1 issue\n└─ expected a finite number, got NaN",
    );
  });

  test("JSON.stringify points to enc.stringify", () => {
    expect(() => JSON.stringify({ count: one })).toThrow("use enc.stringify");
  });

  test("an indent that is not white space", () => {
    expect(() => enc.stringify(one, { indent: "--" })).toThrow("indent");
  });
});

describe("output", () => {
  test("pretty text reaches into fragments and instances, and loses no digit", () => {
    const json = enc.list([
      enc.fragment('{"id":9007199254740993,"tags":[ ],"note":"{a:[1,\\"]}\\\\"}'),
      enc.instance(mapper, new Price()),
    ]);
    expect(enc.stringify(json, { indent: 2 })).toBe(String.raw`[
  {
    "id": 9007199254740993,
    "tags": [],
    "note": "{a:[1,\"]}\\"
  },
  {
    "amount": 0.10000000000000000000001
  }
]`);
  });

  test("any JSON is laid out as JSON.stringify does it", () => {
    const indents = fc.constantFrom<number | string>(0, 1, 4, 10, "", "\t");
    const property = fc.property(fc.jsonValue(), indents, indents, (value, given, indent) => {
      const json = enc.fragment(JSON.stringify(value, undefined, given));
      expect(enc.stringify(json, { indent })).toBe(JSON.stringify(value, undefined, indent));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("bytes are UTF-8", () => {
    const bytes = enc.toBytes(enc.list([enc.text("é😀")]), { indent: 1 });
    expect([...bytes]).toEqual([...Buffer.from('[\n "é😀"\n]')]);
  });

  test("t.choice reads what enc.choice writes", () => {
    const text = enc.stringify(enc.choice("no", enc.emptyObject));
    const Answer = t.choice({ no: t.emptyObject(), yes: String });
    expect(mapper.parse(Answer, text)).toEqual({ tag: "no", value: {} });
  });
});
