import { runInThisContext } from "node:vm";
import { t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

const EXPECTED = 'expected a date and time such as "2024-03-09T12:30:00Z"';
const NOON = "2024-03-09T12:30:00.000Z";

describe.each(engines)("dates on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([
    ["2024-03-09T12:30:00Z", NOON],
    ["2024-03-09t12:30:00z", NOON],
    ["2024-03-09 12:30:00Z", NOON],
    ["2024-03-09T14:30:00+02:00", NOON],
    ["2024-03-09T14:30:00+0200", NOON],
    ["2024-03-09T09:00:00-03:30", NOON],
    ["2024-03-10T02:30:00+14:00", NOON],
    ["2024-03-09T12:30:00.5Z", "2024-03-09T12:30:00.500Z"],
    ["2024-03-09T12:30:00.999999999Z", "2024-03-09T12:30:00.999Z"],
    ["2000-02-29T00:00:00Z", "2000-02-29T00:00:00.000Z"],
    ["0001-01-01T00:00:00Z", "0001-01-01T00:00:00.000Z"],
    ["9999-12-31T23:59:59Z", "9999-12-31T23:59:59.000Z"],
  ])("%s is read, and written as %s", (text, utc) => {
    expect(read(Date, text)).toEqual(new Date(utc));
    expect(write(Date, new Date(utc))).toBe(utc);
  });

  test.each([
    ["2024-03-09T12:30:00", "it has no time zone, so the instant is unknown"],
    ["2024-03-09", 'a day alone needs t.date({ format: "date" })'],
    ["2023-02-29T00:00:00Z", "the calendar has no such day"],
    ["1900-02-29T00:00:00Z", "the calendar has no such day"],
    ["2024-04-31T00:00:00Z", "the calendar has no such day"],
    ["2024-13-01T00:00:00Z", "the calendar has no such day"],
    ["2024-01-00T00:00:00Z", "the calendar has no such day"],
    ["2024-03-09T24:00:00Z", "a day has no such time"],
    ["2024-03-09T12:60:00Z", "a day has no such time"],
    ["2016-12-31T23:59:60Z", "a Date cannot hold a leap second"],
    ["2024-03-09T12:30:00+24:00", "there is no such offset"],
    ["9999-12-31T23:59:59-01:00", "in UTC it falls outside the years 0000 to 9999"],
  ])("%s is refused: %s", (text, reason) => {
    expect(readIssues(Date, text)).toEqual([
      issue(["v"], "invalid_format", `${EXPECTED}, got "${text}"; ${reason}`),
    ]);
  });

  test.each(["2024-03-09T12:30", "2024-03-09 12:30"])(
    "%s is refused for its missing zone",
    (text) => {
      expect(readIssues(Date, text)).toEqual([
        issue(
          ["v"],
          "invalid_format",
          `${EXPECTED}, got "${text}"; it has no time zone, so the instant is unknown`,
        ),
      ]);
    },
  );

  test.each(["", "1", "March 9, 2024", "2024-03-09T12:30Z"])("%j is not guessed at", (text) => {
    expect(readIssues(Date, text)).toEqual([
      issue(["v"], "invalid_format", `${EXPECTED}, got "${text}"`),
    ]);
  });

  test("a number is no date and time", () => {
    expect(readIssues(Date, 0)).toEqual([issue(["v"], "invalid_type", `${EXPECTED}, got 0`)]);
  });

  test.each([
    ["utc", NOON, NOON],
    ["date", "2024-03-09", "2024-03-09T00:00:00Z"],
    ["date", "1969-12-31", "1969-12-31T00:00:00Z"],
    ["epoch-seconds", 1709987400, NOON],
    ["epoch-seconds", -1, "1969-12-31T23:59:59Z"],
    ["epoch-millis", 1709987400001, "2024-03-09T12:30:00.001Z"],
  ] as const)("the format %s maps %j", (format, json, instant) => {
    expect(read(t.date({ format }), json)).toEqual(new Date(instant));
    expect(write(t.date({ format }), new Date(instant))).toBe(json);
  });

  test.each([
    [
      "utc",
      "2024-03-09T12:30:00+00:00",
      "invalid_format",
      'expected a date and time in UTC such as "2024-03-09T12:30:00Z", got "2024-03-09T12:30:00+00:00"; an offset is not allowed here',
    ],
    ["date", NOON, "invalid_format", `expected a day such as "2024-03-09", got "${NOON}"`],
    [
      "date",
      "2023-02-29",
      "invalid_format",
      'expected a day such as "2024-03-09", got "2023-02-29"; the calendar has no such day',
    ],
    ["epoch-seconds", 1.5, "invalid_type", "expected whole seconds since 1970, got 1.5"],
    ["epoch-millis", "1", "invalid_type", 'expected whole milliseconds since 1970, got "1"'],
    [
      "epoch-seconds",
      1e13,
      "out_of_range",
      "expected whole seconds since 1970, got 10000000000000; a Date cannot hold it",
    ],
  ] as const)("the format %s refuses %j", (format, json, code, message) => {
    expect(readIssues(t.date({ format }), json)).toEqual([issue(["v"], code, message)]);
  });

  test.each(["date-time", "utc", "date", "epoch-seconds", "epoch-millis"] as const)(
    "the format %s writes only a valid Date",
    (format) => {
      expect(writeIssues([t.date({ format })], [new Date(NaN), NOON])).toEqual([
        issue(["v", 0], "invalid_value", "is an invalid Date"),
        issue(["v", 1], "invalid_type", `expected a Date, got "${NOON}"`),
      ]);
    },
  );

  test("a year that could not be read back is not written", () => {
    expect(writeIssues(Date, new Date("+010000-01-01T00:00:00Z"))).toEqual([
      issue(["v"], "out_of_range", "is a date outside the years 0000 to 9999"),
    ]);
  });

  test("a local midnight is not written as a day that may be wrong", () => {
    expect(writeIssues(t.date({ format: "date" }), new Date("2024-03-09T00:00:00+09:00"))).toEqual([
      issue(
        ["v"],
        "invalid_value",
        'is not midnight in UTC, so its day depends on the time zone; make it as new Date("2024-03-09")',
      ),
    ]);
  });

  describe.each(["Pacific/Kiritimati", "America/Los_Angeles", "Asia/Kathmandu"])(
    "in %s",
    (zone) => {
      // Jest gives tests a copy of process.env, and only the real one sets the zone.
      const env = runInThisContext("process.env") as NodeJS.ProcessEnv;
      const original = env.TZ;
      beforeAll(() => void (env.TZ = zone));
      afterAll(() => {
        if (original === undefined) delete env.TZ;
        else env.TZ = original;
      });

      test("a day and an instant go in and out unchanged", () => {
        expect(new Date(NOON).getTimezoneOffset()).not.toBe(0);
        const type = t.tuple(t.date({ format: "date" }), Date);
        const dates = read(type, ["2024-03-09", NOON]);
        expect(dates).toEqual([new Date("2024-03-09T00:00:00Z"), new Date(NOON)]);
        expect(write(type, dates)).toEqual(["2024-03-09", NOON]);
      });
    },
  );
});
