import { JsonNumber, ObjectLike, Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";
import { classOf } from "./support/classes.js";
import { Random } from "./support/random.js";

const random = new Random(1);
const SPELLINGS = [
  ...["0", "-0", "-0.0", "0e0", "1.0", "1.50", "1E2", "0.1", "0.30000000000000004", "1e21", "1e23"],
  ...["999999999", "1000000000", "2147483648", "-2147483649", "999999999999999"],
  ...["9007199254740991", "9007199254740993", "0.10000000000000000000001", "1e-400", "5e-324"],
  ...["2.2250738585072011e-308", "1.7976931348623157e308", "2.4703282292062328e-324"],
  ...Array.from({ length: 3000 }, () => random.numberText()),
];
const LIST = `[${SPELLINGS.join(",")}]`;

@ObjectLike({ unknownKeys: "keep" })
class Keeping {
  @Prop() id!: number;
}

describe.each(engines)("numbers in text, on the $name", ({ mapper, mapperWith }) => {
  const written = (value: unknown) => {
    const text = mapper.stringify(value);
    expect(Buffer.from(mapper.toBytes(value)).toString()).toBe(text);
    return text;
  };

  test("floats equal JSON.parse's bit for bit, also beside an exact field", () => {
    const expected: unknown = JSON.parse(LIST);
    const Mixed = classOf({ id: BigInt, floats: [Number], json: t.json() });
    expect(mapper.parse([Number], LIST)).toEqual(expected);
    expect({ ...mapper.parse(Mixed, `{"id":1,"floats":${LIST},"json":${LIST}}`) }).toEqual({
      id: 1n,
      floats: expected,
      json: expected,
    });
  });

  test("floats are written as JSON.stringify writes them", () => {
    const floats: unknown = JSON.parse(LIST);
    expect(mapper.stringify(floats, [Number])).toBe(JSON.stringify(floats));
  });

  test("a float that overflows is refused, unless its key is ignored", () => {
    expect(issuesOf(mapper.tryParse([Number], "[1e309]"))).toMatchObject([
      { path: [0], code: "out_of_range" },
    ]);
    expect(mapper.parse(classOf({ id: Number }), '{"id":1,"other":1e309}').id).toBe(1);
  });

  test("t.int takes any spelling of a safe integer, and nothing past it", () => {
    expect(mapper.parse([t.int()], "[1.0,1e2,-9007199254740991]")).toEqual([1, 100, 1 - 2 ** 53]);
    expect(issuesOf(mapper.tryParse([t.int()], "[9007199254740993,1.5]"))).toMatchObject([
      { path: [0], code: "out_of_range" },
      { path: [1], code: "invalid_type" },
    ]);
  });

  test.each([
    ["9007199254740993", 9007199254740993n],
    ["-123456789012345678901234567890", -123456789012345678901234567890n],
    ["9007199254740993.000", 9007199254740993n],
    ["9.007199254740993e15", 9007199254740993n],
    ["1e30", 10n ** 30n],
    ["-0", 0n],
    ["0e999999999", 0n],
  ])("%s reaches a bigint and is written back", (text, value) => {
    const Ids = classOf({ bare: t.bigint({ as: "number" }), quoted: BigInt });
    const ids = mapper.parse(Ids, `{"bare":${text},"quoted":${text}}`);
    expect([ids.bare, ids.quoted]).toEqual([value, value]);
    expect(written(ids)).toBe(`{"bare":${value},"quoted":"${value}"}`);
  });

  test("a fraction that a float would round away is no bigint", () => {
    expect(issuesOf(mapper.tryParse([BigInt], "[1.0000000000000000001]"))).toMatchObject([
      { path: [0], code: "invalid_type" },
    ]);
  });

  test("a decimal keeps its spelling", () => {
    const prices = mapper.parse(classOf({ all: [t.decimal()] }), `{"all":${LIST}}`);
    expect(prices.all).toEqual(SPELLINGS);
    expect(written(prices)).toBe(`{"all":${LIST}}`);
  });

  test.each([
    ["a tuple", t.tuple(t.decimal()), "[#]"],
    ["a set", t.set(t.decimal()), "[#]"],
    ["a map", t.map(String, t.nullable(t.decimal())), '{"a":#}'],
    ["a record", t.record([t.decimal()]), '{"a":[#]}'],
    ["a union", t.union(Boolean, t.decimal()), "#"],
    ["a choice", t.choice({ a: t.decimal() }), '{"tag":"a","value":#}'],
    ["a variant", t.tagged({ a: classOf({ n: t.decimal() }) }, { tag: "k" }), '{"k":"a","n":#}'],
    ["a conversion", t.custom(t.decimal(), { decode: String, encode: String }), "#"],
    ["somethingLike", t.somethingLike(classOf({ id: Number })), '{"id":#,"more":[#]}'],
    ["a kept key", Keeping, '{"id":1,"more":{"a":[#]}}'],
  ])("no digit is lost inside %s", (_, type, pattern) => {
    for (const digits of ["9007199254740993", "0.10000000000000000000001"]) {
      const text = `{"é":"é","value":${pattern.replaceAll("#", digits)}}`;
      const holder = mapper.parse(classOf({ value: type }), text);
      expect(written(holder)).toBe(text.replace('"é":"é",', ""));
    }
  });

  test("somethingLike rounds its value and not its raw JSON", () => {
    const { value, raw } = mapper.parse(t.somethingLike([Number]), "[9007199254740993,2.5]");
    expect(value).toEqual([2 ** 53, 2.5]);
    expect(raw).toEqual([new JsonNumber("9007199254740993"), 2.5]);
  });

  test("kept keys keep their spelling", () => {
    const text = `{"id":1,"all":${LIST},"huge":1e999}`;
    expect(written(mapper.parse(Keeping, text))).toBe(text);
  });

  test.each([2, "\t", 20, 0])("exact numbers are indented by %j like any other", (indent) => {
    const json = { id: 1, empty: [[], {}], list: [7, { 'a"': 7 }] };
    const exact = (text: string) => text.replaceAll("7", "1.50");
    const value = mapper.parse(Keeping, exact(JSON.stringify(json)));
    expect(mapper.stringify(value, Keeping, { indent })).toBe(
      exact(JSON.stringify(json, undefined, indent)),
    );
  });

  test("maxDigits allows just that many", () => {
    const strict = mapperWith({ limits: { maxDigits: 20 } });
    expect(strict.parse([BigInt], "[1e19]")).toEqual([10n ** 19n]);
    expect(issuesOf(strict.tryParse([BigInt], "[1e20]"))).toEqual([
      issue([0], "limit", "has more than 20 digits (limits.maxDigits)"),
    ]);
  });
});

test.each(["", "01", "1.", " 1", "NaN", 1])("a JsonNumber cannot be made of %p", (text) => {
  expect(() => new JsonNumber(text as string)).toThrow(
    new TypeError('A JsonNumber needs the text of a JSON number, such as "12.5".'),
  );
});
