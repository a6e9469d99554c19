import { t } from "classlike";
import { enginesOf } from "../property/witness.js";
import { testCompiled } from "../support/code-generation.js";
import { engines, issuesOf } from "../support/engines.js";
import { classOf, watchedClassOf } from "./support/classes.js";

const Item = classOf({ id: Number });

describe.each(engines)("keys in text, on the $name", ({ mapper, mapperWith }) => {
  test.each([
    '{"id":1,"id":2}',
    '{"id":"wrong","id":2}',
    '{"id":1,"\\u0069d":2}',
    '{"id":1,"x":0,"id" : 2}',
  ])("the last duplicate wins in %s", (text) => {
    expect(mapper.parse(Item, text).id).toBe(2);
  });

  test("a bad last duplicate is not saved by the first", () => {
    expect(issuesOf(mapper.tryParse(Item, '{"id":1,"id":null}'))).toMatchObject([{ path: ["id"] }]);
  });

  test("duplicate containers are replaced, not merged", () => {
    const Holder = classOf({ list: [Number], part: classOf({ a: Number, b: Number }, ["a", "b"]) });
    const text = '{"list":[1],"part":{"a":1},"list":[2],"part":{"b":2}}';
    expect(mapper.stringify(mapper.parse(Holder, text))).toBe('{"list":[2],"part":{"b":2}}');
  });

  test("the last duplicate wins among exact numbers and kept keys", () => {
    const keeping = mapperWith({ unknownKeys: "keep" });
    const item = keeping.parse(Item, '{"x":1.10,"id":1,"y":0,"x":2.20}');
    expect(keeping.stringify(item)).toBe('{"id":1,"x":2.20,"y":0}');
  });

  test("__proto__ is an ordinary key", () => {
    const text = '{"__proto__":{"id":1.00000000000000000001}}';
    const type = t.somethingLike(t.json());
    expect(mapper.stringify(mapper.parse(type, text), type)).toBe(text);
    expect(issuesOf(mapper.tryParse(Item, text))).toMatchObject([{ code: "missing_key" }]);
  });

  test.each([
    "01",
    "1.",
    "+1",
    "tru",
    "nulL",
    '"\\x"',
    '"\t"',
    "[1,]",
    "[1}",
    '{"a"}',
    "{1:1}",
    "",
  ])("an ignored key cannot hide %j", (value) => {
    expect(issuesOf(mapper.tryParse(Item, `{"x":${value},"id":1}`))).toMatchObject([
      { code: "syntax" },
    ]);
  });

  test("a key that differs from a known one in any one character is unknown", () => {
    const keys = Array.from({ length: 13 }, (_, length) => "abcdefghijklm".slice(0, length + 1));
    const Similar = classOf(Object.fromEntries(keys.map((key) => [key, Number])), keys);
    for (const key of keys) {
      const twins = [...key].map((_, at) => `${key.slice(0, at)}_${key.slice(at + 1)}`);
      for (const twin of [...twins, `${key}_`, ""])
        expect({ ...mapper.parse(Similar, `{"${key}":1,"${twin}":2}`) }).toEqual({ [key]: 1 });
    }
  });

  test("unknown keys can be rejected", () => {
    const strict = mapperWith({ unknownKeys: "reject" });
    expect(issuesOf(strict.tryParse(Item, '{"id":1,"x":2}'))).toMatchObject([
      { path: ["x"], code: "unknown_key" },
    ]);
  });
});

testCompiled.each([
  '{"a":1,"b":"x"}',
  '{"b":"x","a":1}',
  '\r\n{\t"a" : 1 ,\n        "b" : "x" }\n',
  '{"\\u0061":1,"ピ😀":{"é":[1.5,null]},"b":"\\u0078"}',
  '{"a":0,"b":"x","a":1e0}',
])("the fast reader itself takes %j", (text) => {
  const Pair = watchedClassOf({ a: Number, b: String });
  const { mapper } = engines[0];
  for (const input of [text, Buffer.from(text)]) {
    const read = () => expect({ ...mapper.parse(Pair, input) }).toEqual({ a: 1, b: "x" });
    expect(enginesOf(read)).toEqual(["text"]);
  }
});
