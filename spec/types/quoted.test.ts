import { Prop, t } from "classlike";
import { engines, issue, mistakesOf } from "../support/engines.js";
import { inField } from "../support/in-field.js";

const cents = t.custom(t.decimal(), {
  decode: (digits) => Math.round(Number(digits) * 100),
  encode: (count) => (count / 100).toFixed(2),
});

describe.each(engines)("t.quoted on the $name", ({ mapper, mapperWith }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([
    [Number, "-1.5", -1.5],
    [t.int(), "12", 12],
    [Boolean, "false", false],
    [BigInt, "18446744073709551615", 18446744073709551615n],
    [t.decimal(), "12.50", "12.50"],
    [cents, "12.50", 1250],
  ])("reads and writes back (%#)", (inner, json, value) => {
    const type = t.quoted(inner);
    expect(read(type, json)).toEqual(value);
    expect(write(type, value)).toBe(json);
    expect(mapper.stringify(mapper.parse([type], `["${json}"]`), [type])).toBe(`["${json}"]`);
    const keyed = t.map(type, Number);
    expect(write(keyed, read(keyed, { [json]: 1 }))).toEqual({ [json]: 1 });
  });

  test.each([
    [Number, 12, "invalid_type", 'a number in a string, such as "12", got 12'],
    [Number, "", "invalid_format", 'a number in a string, such as "12", got ""'],
    [Number, "0x10", "invalid_format", 'a number in a string, such as "12", got "0x10"'],
    [Number, "1e999", "out_of_range", "a finite number, got Infinity"],
    [Boolean, "1", "invalid_format", '"true" or "false" as a string, got "1"'],
    [t.int({ min: 1 }), "0", "out_of_range", "at least 1, got 0"],
  ] as const)("refuses (%#)", (inner, json, code, message) => {
    expect(readIssues(t.quoted(inner), json)).toEqual([issue(["v"], code, `expected ${message}`)]);
  });

  test("the value is checked before it is written", () => {
    expect(writeIssues(t.quoted(t.int({ max: 5 })), 6)[0].params).toEqual({ max: 5 });
    expect(writeIssues(t.quoted(Number), "6")[0].code).toBe("invalid_type");
  });

  test("coercion adds its spellings", () => {
    const coercing = inField(mapperWith({ coerce: true }));
    expect(coercing.read(t.quoted(Boolean), "1")).toBe(true);
    expect(coercing.read(t.quoted(Number), "1")).toBe(1);
  });

  test("a generic class may quote its parameter", () => {
    class Reading {
      @Prop(t.quoted(t.param(0))) value;
    }
    const reading = mapper.fromJSON(t.generic(Reading, Boolean), { value: "true" });
    expect([reading.value, mapper.toJSON(reading)]).toEqual([true, { value: "true" }]);
  });

  test.each([[String], [Date], [[Number]], [t.nullable(Number)], [t.quoted(Number)]])(
    "only a number or a boolean can be quoted (%#)",
    (inner) => {
      expect(mistakesOf(() => read(t.quoted(inner), "1"))).toMatchObject([
        { fix: "Remove t.quoted, or move it inwards, as in t.nullable(t.quoted(Number))." },
      ]);
    },
  );
});

test("its schema is that of the text", () => {
  const schemaOf = (type) =>
    engines[0].mapper.jsonSchema(t.quoted(type), { target: "openapi-3.1" });
  const digits = { type: "string", pattern: "^-?(?:0|[1-9]\\d*)$" };
  expect([schemaOf(t.int()), schemaOf(BigInt)]).toEqual([digits, digits]);
  expect(schemaOf(Boolean)).toEqual({ type: "string", enum: ["true", "false"] });
});

test("a set takes two new values of a quoted enum as its fallback", () => {
  const type = t.set(t.quoted(t.enum([0, 1], { fallback: 0 })));
  for (const { mapper } of engines)
    expect(mapper.fromJSON(type, ["1", "5", "6"])).toEqual(new Set([1, 0]));
});
