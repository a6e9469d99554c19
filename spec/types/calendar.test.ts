import { JsonMapper, t } from "classlike";
import fc from "fast-check";

const mapper = new JsonMapper();
const [first, last] = [new Date("0000-01-01T00:00:00Z"), new Date("9999-12-31T23:59:59.999Z")];
const DAY = 86_400_000;

function disagreement(time: number): string | undefined {
  const text = new Date(time).toISOString();
  const agrees =
    mapper.toJSON(new Date(time), Date) === text && mapper.fromJSON(Date, text).getTime() === time;
  return agrees ? undefined : text;
}

test("times are read and written as Date does it, in all four-digit years", () => {
  const random = fc.sample(fc.integer({ min: +first, max: +last }), { seed: 1, numRuns: 5000 });
  expect([+first, +last, -1, 0, ...random].map(disagreement).filter(Boolean)).toEqual([]);
});

test.each(["0000", "1899", "1999", "2023", "9996"])(
  "so is each day of four years from %s",
  (year) => {
    const start = Date.parse(`${year}-01-01T00:00:00Z`);
    const days = Array.from({ length: 1461 }, (_, day) => start + day * DAY);
    expect(days.map(disagreement).filter(Boolean)).toEqual([]);
  },
);

test("each month ends where the calendar says", () => {
  const day = t.date({ format: "date" });
  const lengthsIn = (year: number) =>
    Array.from({ length: 12 }, (_, month) =>
      [32, 31, 30, 29, 28].find(
        (each) =>
          mapper.tryFromJSON(day, `${year}-${String(month + 1).padStart(2, "0")}-${each}`).ok,
      ),
    );
  expect(lengthsIn(2023)).toEqual([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
  expect([1900, 2000, 2024].map((year) => lengthsIn(year)[1])).toEqual([28, 29, 29]);
});

test("a wrong character is refused wherever it stands", () => {
  const text = "2024-03-09T12:30:00.250+01:00";
  const damaged = Array.from(text).flatMap((_, at) =>
    ["x", "/", "\u0130", "\u0154"].map((wrong) => text.slice(0, at) + wrong + text.slice(at + 1)),
  );
  expect(damaged.filter((each) => mapper.tryFromJSON(Date, each).ok)).toEqual([]);
});
