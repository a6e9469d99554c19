import { Temporal } from "@js-temporal/polyfill";
import { Prop, t } from "classlike";
import { testWithAjv, validatorOf } from "../schema/validators.js";
import { engines, issue, mistakesOf } from "../support/engines.js";
import { inField } from "../support/in-field.js";

const { Instant, ZonedDateTime, PlainDateTime, PlainDate, PlainTime } = Temporal;
const { PlainYearMonth, PlainMonthDay, Duration } = Temporal;

const GOOD = [
  [Instant, "2024-03-09T12:30:00.123456789Z"],
  [Instant, "2024-03-09T14:30:00+02:00", "2024-03-09T12:30:00Z"],
  [Instant, "0000-01-01T00:00:00Z"],
  [ZonedDateTime, "2024-03-09T13:30:00+01:00[Europe/Paris]"],
  [ZonedDateTime, "2024-03-09T13:30:00+01:00[+01:00][u-ca=gregory]"],
  [ZonedDateTime, "2024-03-09T12:30Z[UTC]", "2024-03-09T12:30:00+00:00[UTC]"],
  [PlainDateTime, "2024-03-09T12:30:00.1234567"],
  [PlainDateTime, "2024-03-09T12:30", "2024-03-09T12:30:00"],
  [PlainDate, "2024-02-29"],
  [PlainTime, "12:30", "12:30:00"],
  [PlainYearMonth, "2024-03"],
  [PlainMonthDay, "02-29"],
  [Duration, "P1Y2DT3H"],
  [Duration, "-PT1.5S"],
].map(([type, json, written = json]) => ({ type, json, written }));

describe.each(engines)("Temporal on the $name", ({ mapper, mapperWith }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each(GOOD)("$json", ({ type, json, written }) => {
    const value = read(type, json);
    expect(value).toBeInstanceOf(type);
    expect(write(type, value)).toBe(written);
    expect(mapper.stringify({ value })).toBe(`{"value":"${written}"}`);
    const keyed = read(t.map(type, Number), { [json]: 1 });
    expect(mapper.toJSON(keyed)).toEqual({ [written]: 1 });
  });

  test.each([
    ["a time", PlainDate, "2024-03-09T12:30:00"],
    ["a day", PlainYearMonth, "2024-03-09"],
    ["a day", PlainTime, "2024-03-09T12:30:00"],
    ["an offset", PlainDateTime, "2024-03-09T12:30:00+02:00"],
    ["a zone", Instant, "2024-03-09T13:30:00+01:00[Europe/Paris]"],
    ["a leap second", Instant, "2016-12-31T23:59:60Z"],
  ])("%s is not dropped (%#)", (_, type, json) => {
    expect(type.from(json)).toBeInstanceOf(type);
    expect(readIssues(type, json)).toMatchObject([{ code: "invalid_format" }]);
  });

  test.each([
    [PlainDate, "2023-02-29"],
    [PlainTime, "24:00"],
    [ZonedDateTime, "2024-03-09T13:30:00+05:00[Europe/Paris]"],
    [ZonedDateTime, "2024-03-09T13:30:00+01:00[Mars/Olympus]"],
    [Duration, "P99999999999Y"],
  ])("what does not exist is refused (%#)", (type, json) => {
    expect(readIssues(type, json)[0].message).toMatch(/; there is no such value$/);
  });

  test("an issue shows the form, and has it in params", () => {
    const issues = readIssues(PlainDate, 20240309);
    const message = 'expected a Temporal.PlainDate such as "2024-03-09", got 20240309';
    expect(issues).toEqual([issue(["v"], "invalid_type", message)]);
    expect(issues[0].params).toMatchObject({ format: "date", received: "number" });
  });

  test("what could not be read back is not written", () => {
    const day = PlainDate.from("2024-03-09");
    for (const value of [day.withCalendar("gregory"), day.with({ year: 10_000 })])
      expect(writeIssues(PlainDate, value)).toMatchObject([{ code: "out_of_range" }]);
    for (const value of ["2024-03-09", new Date(), day.toPlainDateTime(), null])
      expect(writeIssues(PlainDate, value)).toMatchObject([{ code: "invalid_type" }]);
    expect(readIssues(Instant, "9999-12-31T23:59:59-01:00")[0].code).toBe("out_of_range");
  });

  test("the compiler's type is enough, in a query too", () => {
    class Stay {
      @Prop() from: Temporal.PlainDate;
    }
    const { from } = mapperWith({ coerce: true }).fromJSON(Stay, { from: "2024-03-09" });
    expect(from.add({ days: 1 }).toString()).toBe("2024-03-10");
  });

  test("a form may give the value itself", () => {
    const day = PlainDate.from("2024-03-09");
    expect(inField(mapperWith({ coerce: "form" })).read(PlainDate, day)).toBe(day);
    expect(readIssues(PlainDate, day)[0].code).toBe("invalid_type");
  });

  test("a subclass is written, and is no type of its own", () => {
    class Birthday extends PlainDate {}
    expect(mapper.toJSON(new Birthday(2024, 3, 9))).toBe("2024-03-09");
    expect(mistakesOf(() => read(Birthday, "2024-03-09"))).toHaveLength(1);
  });
});

const [{ mapper }] = engines;

testWithAjv("what is read and written fits the schema", () => {
  for (const { type, json, written } of GOOD) {
    const isValid = validatorOf(mapper.jsonSchema(type));
    expect([json, written, "soon", "P", "PT"].map(isValid)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  }
});

test("a schema shows a default duration, and never today", () => {
  class Loan {
    @Prop(PlainDate) since = Temporal.Now.plainDateISO();
    @Prop(Duration) term = Duration.from("P3W");
  }
  const { since, term } = mapper.jsonSchema(Loan).properties;
  expect([since, term.default]).toEqual([{ type: "string", format: "date" }, "P3W"]);
});
