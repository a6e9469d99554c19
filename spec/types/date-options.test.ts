import { t } from "classlike";
import fc from "fast-check";
import { forAll } from "../property/runner.js";
import { engines, issue, mistakesOf } from "../support/engines.js";
import { inField } from "../support/in-field.js";

const min = new Date("2024-01-01");
const max = new Date("2024-12-31");
const fractional = t.date({ format: "epoch-seconds", fraction: true });

describe.each(engines)("the options of t.date on the $name", ({ mapper, mapperWith }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each(["date-time", "utc", "date", "epoch-seconds", "epoch-millis"])(
    "bounds are inclusive for %s",
    (format) => {
      const [free, bounded] = [t.date({ format }), t.date({ format, min, max })];
      expect(read([bounded], write([bounded], [min, max]))).toEqual([min, max]);
      for (const [day, params] of [
        ["2023-12-31", { min: min.toISOString() }],
        ["2025-01-01", { max: max.toISOString() }],
      ]) {
        const outside = new Date(day);
        const issues = [
          ...readIssues(bounded, write(free, outside)),
          ...writeIssues(bounded, outside),
        ];
        expect(issues.map((each) => each.params)).toEqual([params, params]);
      }
    },
  );

  test("the message names the bound", () => {
    const message = 'expected 2024-01-01T00:00:00.000Z or later, got "2024-01-01T00:30:00+01:00"';
    expect(readIssues(t.date({ min }), "2024-01-01T00:30:00+01:00")).toEqual([
      issue(["v"], "out_of_range", message),
    ]);
  });

  test("a time that rounds down to before the minimum is not written", () => {
    const type = t.date({ format: "epoch-seconds", min: new Date(1500) });
    expect(writeIssues(type, new Date(1600))[0].code).toBe("out_of_range");
  });

  test.each([
    ["2024-03-09T12:30", "2024-03-09T12:30:00.000Z"],
    ["2024-03-09 12:30:15", "2024-03-09T12:30:15.000Z"],
    ["2024-03-09T12:30:15.1234567", "2024-03-09T12:30:15.123Z"],
    ["2024-03-09T12:30:15+02:00", "2024-03-09T10:30:15.000Z"],
    ["0001-01-01T00:00:00", "0001-01-01T00:00:00.000Z"],
  ])("assumeZone reads %s", (json, written) => {
    const type = t.date({ assumeZone: "UTC" });
    expect(write(type, read(type, json))).toBe(written);
  });

  test.each([
    ["2024-02-30T12:30", "no-such-day"],
    ["2024-03-09T24:00", "no-such-time"],
    ["2024-03-09", "no-time"],
    ["2024-03-09T12:30:15+02:00", "not-utc"],
    ["2024-03-09T12:30:15.", undefined],
  ])("assumeZone still refuses %s", (json, reason) => {
    const [{ params }] = readIssues(t.date({ format: "utc", assumeZone: "UTC" }), json);
    expect(params).toEqual({ format: "utc", reason });
  });

  test.each([
    [1709987400.25, 1709987400250],
    [1709987400.123999, 1709987400123],
    [1.001, 1001],
    [-0.0005, -1],
  ])("%d seconds are %d milliseconds", (json, time) => {
    expect(read(fractional, json).getTime()).toBe(time);
    expect(write(fractional, new Date(time))).toBe(time / 1000);
  });

  test("a fraction can be a key, coerced or quoted", () => {
    const time = new Date(1250);
    expect([...read(t.map(fractional, Number), { 1.25: 1 }).keys()]).toEqual([time]);
    expect(inField(mapperWith({ coerce: true })).read(fractional, "1.25")).toEqual(time);
    expect(read(t.quoted(fractional), "1.250000")).toEqual(time);
  });

  test("a form's Date is taken as it is, if it is valid and within the bounds", () => {
    const form = inField(mapperWith({ coerce: "form" }));
    expect(form.read(t.date({ min }), max)).toBe(max);
    expect(form.readIssues(t.date({ max: min }), max)[0].code).toBe("out_of_range");
    expect(form.readIssues([Date], [max, new Date(NaN)])[0].message).toBe("is an invalid Date");
    expect(readIssues(Date, max)[0].code).toBe("invalid_type");
  });
});

const [{ mapper }] = engines;

test("every Date reads back from seconds with a fraction", () => {
  forAll([fc.date({ noInvalidDate: true })], (date) => {
    expect(mapper.parse(fractional, mapper.stringify(date, fractional))).toEqual(date);
  });
});

test.each([
  [{ fraction: true }, 'Remove fraction, or use the format "epoch-seconds".'],
  [
    { format: "epoch-millis", fraction: true },
    'Remove fraction, or use the format "epoch-seconds".',
  ],
  [{ format: "date", assumeZone: "UTC" }, 'Remove assumeZone, or use the format "date-time".'],
  [{ assumeZone: "Europe/Paris" }, 'Give "UTC".'],
  [{ min: "2024-01-01" }, "Give a valid Date."],
  [{ min: max, max: min }, "Swap them."],
  [{ format: "date", min: new Date(1), max: new Date(2) }, "Widen the range."],
])("%j is a mistake", (options, fix) => {
  expect(mistakesOf(() => mapper.fromJSON(t.date(options), 0))).toMatchObject([{ fix }]);
});

test("schemas state what they can", () => {
  const schemaOf = (options, io) =>
    mapper.jsonSchema(t.date(options), { target: "openapi-3.1", io });
  const zoned = { type: "string", format: "date-time" };
  expect(schemaOf({ min })).toEqual({
    ...zoned,
    description: "Not before 2024-01-01T00:00:00.000Z.",
  });
  expect(schemaOf({ format: "epoch-seconds", fraction: true, max: new Date(1250) })).toEqual({
    type: "number",
    maximum: 1.25,
    description: "A time, in seconds since 1970.",
  });
  expect(schemaOf({ assumeZone: "UTC" }).anyOf).toHaveLength(2);
  expect(schemaOf({ assumeZone: "UTC" }, "output")).toEqual(zoned);
});
