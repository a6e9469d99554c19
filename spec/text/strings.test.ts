import { JsonMapper, t } from "classlike";
import { enginesOf, witness } from "../property/witness.js";
import { testCompiled } from "../support/code-generation.js";
import { classOf, watchedClassOf } from "./support/classes.js";
import { Random } from "./support/random.js";

const mapper = new JsonMapper();
const random = new Random(2);

const ALPHABETS = [
  [..."abc /"],
  [..."aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n"],
  [...'ab"\\\0\x1f\x7f'],
  [..."abcdefghé\u2028ピ😀\ufffd\ufeff"],
  [..."ピ"],
  [..."\x01"],
];
// Around the lengths at which the reader caches a string and the writer batches it.
const LENGTHS = [0, 1, 3, 4, 5, 12, 13, 14, 15, 16, 17, 18, 19, 31, 64];

function drawTexts(alphabets: readonly string[][]): string[] {
  const lengthOf = () => (random.below(150) ? random.pick(LENGTHS) : 4094 + random.below(5));
  return Array.from({ length: random.pick([1, 5, 300]) }, () =>
    random.text(lengthOf(), random.pick(alphabets)),
  );
}

function expectFaithful(texts: string[]): void {
  // A new class each time: once one has written wide characters, stringify takes another way.
  const Texts = classOf({ texts: [String], last: t.nullable(String) });
  const json = JSON.stringify({ texts, last: null });
  expect(mapper.stringify({ texts, last: null }, Texts)).toBe(json);
  const bytes = mapper.toBytes({ texts, last: null }, Texts);
  expect(Buffer.from(json).equals(bytes)).toBe(true);
  for (const input of [json, bytes]) expect(mapper.parse(Texts, input).texts).toEqual(texts);
}

test("strings of every length and alphabet are read and written as by the built-ins", () => {
  for (let round = 0; round < 20; round++) expectFaithful(drawTexts(ALPHABETS));
  for (const alphabet of ALPHABETS) expectFaithful(Array(600).fill(random.text(16, alphabet)));
});

test("lone surrogates survive, and do not pair up across strings", () => {
  const padding = "x".repeat(20);
  expectFaithful([`${padding}\ud83d`, `\ude00${padding}`]);
  for (let round = 0; round < 8; round++)
    expectFaithful(drawTexts([["a", "b", "\ud83d", "\ude00"]]));
  const texts = ["\ud83d", "\ude00é", padding];
  expect(mapper.parse([String], `["${texts.join('","')}"]`)).toEqual(texts);
});

test("long strings that end alike are told apart", () => {
  const base = "a".repeat(23);
  expectFaithful(
    [...base].flatMap((_, at) => [base, `${base.slice(0, at)}b${base.slice(at + 1)}`]),
  );
});

test("omitNull drops a null, and no text that ends in those letters", () => {
  const Fields = classOf({ a: t.json(), b: t.json(), c: t.nullable(String) });
  const wide = "é".repeat(20);
  expect(mapper.stringify({ a: wide, b: null, c: "null" }, Fields, { omitNull: true })).toBe(
    `{"a":"${wide}","c":"null"}`,
  );
  expect(mapper.stringify({ a: null, b: null, c: null }, Fields, { omitNull: true })).toBe("{}");
});

testCompiled("the fast paths themselves take texts of any size", () => {
  const Watched = watchedClassOf({ text: String });
  // Around the first size of the working memory, and past the size that is kept.
  const sizes = [...Array.from({ length: 32 }, (_, extra) => 16_350 + extra), 1_200_000];
  for (const text of sizes.flatMap((size) => ["x".repeat(size), "ピ".repeat(size / 3)])) {
    const value = {
      get text() {
        witness();
        return text;
      },
    };
    const roundTrip = () => {
      const json = Buffer.from(mapper.toBytes(value, Watched)).toString();
      expect(mapper.parse(Watched, json).text === text).toBe(true);
    };
    expect(enginesOf(roundTrip)).toEqual(["text"]);
  }
});
