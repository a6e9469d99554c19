// The fast paths convert floats by their own arithmetic, which must agree with the built-ins.
import { JsonMapper } from "classlike";
import fc from "fast-check";
import { parameters } from "../property/runner.js";

const mapper = new JsonMapper();
const sample = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.sample(arbitrary, { seed: parameters.seed, numRuns: parameters.numRuns * 10, unbiased: true });

const bits = new DataView(new ArrayBuffer(8));
function neighbour(value: number, steps: number): number {
  bits.setFloat64(0, value);
  bits.setBigInt64(0, bits.getBigInt64(0) + BigInt(steps));
  return bits.getFloat64(0);
}

const digits = fc.bigInt(10n ** 20n, 10n ** 21n - 1n).map(String);
const decimals = fc
  .tuple(digits, fc.integer({ min: 1, max: 21 }), fc.integer({ min: -8, max: 18 }))
  .map(([all, length, point]) => {
    const kept = all.slice(0, length);
    if (point <= 0) return `0.${"0".repeat(-point)}${kept}`;
    return point < length ? `${kept.slice(0, point)}.${kept.slice(point)}` : kept;
  });

const powers = Array.from({ length: 80 }, (_, index) => [2 ** (index - 22), 10 ** (index - 22)]);
const edges = powers.flat().flatMap((power) => [-2, -1, 0, 1, 2].map((it) => neighbour(power, it)));

function misread(texts: string[]): string[] {
  const read = new JsonMapper().parse([Number], `[${texts.join()}]`);
  return texts.filter((text, index) => !Object.is(read[index], Number(text)));
}

function miswritten(values: number[]): number[] {
  const written = mapper.stringify(values, [Number]).slice(1, -1).split(",");
  return values.filter((value, index) => written[index] !== JSON.stringify(value));
}

test("decimals of any length are rounded as JSON.parse does", () => {
  const texts = [...sample(decimals), ...edges.map(String), "0", "0.0", "1e5", "1.5E-7"];
  expect(misread([...texts, ...texts.map((text) => `-${text}`)])).toEqual([]);
});

test("a decimal half-way between two floats goes to the even one", () => {
  // From 2^49 on, floats are an eighth apart, so their middles have 19 digits.
  const middles = [".0625", ".1875", ".3125", ".0624", ".0626", ".1874", ".9375"];
  expect(misread(middles.map((fraction) => `${2 ** 49}${fraction}`))).toEqual([]);
});

test("floats are spelled as JSON.stringify does", () => {
  const short = sample(decimals).map(Number);
  const values = [...short, ...short.map((value) => neighbour(value, 1)), ...edges, 0, 2 ** 53 - 1];
  expect(miswritten([...values, ...values.map((value) => -value)])).toEqual([]);
});

test("so are prices, and floats whose last digit is a tie", () => {
  const prices = Array.from({ length: 3000 }, (_, cents) => [cents / 100, 9_999_990 + cents / 100]);
  const ties = Array.from({ length: 500 }, (_, step) => [2 ** 49 + step / 8, 2 ** 46 + step / 64]);
  expect(miswritten([...prices, ...ties].flat())).toEqual([]);
});

test.each(["01", "-", "1.", ".5", "1.e3", "-01.5", "1.5.2", "+1"])("%s is no number", (text) => {
  expect(mapper.tryParse([Number], `[${text}]`).ok).toBe(false);
});
