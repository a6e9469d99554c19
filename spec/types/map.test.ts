import { t, type Type } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.map on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([
    ["", "", String],
    ["25", 25, Number],
    ["-1.5", -1.5, Number],
    ["9007199254740993", 9007199254740993n, BigInt],
    ["9007199254740993", 9007199254740993n, t.bigint({ as: "number" })],
    ["2024-03-09", new Date("2024-03-09"), t.date({ format: "date" })],
    ["60", new Date(60_000), t.date({ format: "epoch-seconds" })],
    ["2", 2, t.enum([1, 2])],
    ["Rare", 1, t.enum({ Common: 0, Rare: 1 }, { names: true })],
  ])("the key %j stands for %p", (text, key, keyType) => {
    const map = new Map([[key, 7n]]);
    expect(read(t.map(keyType, BigInt), { [text]: "7" })).toEqual(map);
    expect(write(t.map(keyType, BigInt), map)).toEqual({ [text]: "7" });
  });

  test.each(["", " 1", "0x10", "pika"])("%j is no number, and the key gets the blame", (text) => {
    expect(readIssues(t.map(Number, Number), { [text]: true })).toEqual([
      issue(["v", text], "invalid_type", `bad key: expected a number, got "${text}"`),
      issue(["v", text], "invalid_type", "expected a number, got true"),
    ]);
  });

  test("a key that cannot be written is reported at its map", () => {
    expect(writeIssues(t.map(Number, Number), new Map([[NaN, 1]]))).toEqual([
      issue(["v"], "out_of_range", "bad key: expected a finite number, got NaN"),
    ]);
  });

  test.each([
    ["1", "1.0", Number],
    ["0", "-0", Number],
    ["2024-03-09T12:00:00Z", "2024-03-09T13:00:00+01:00", Date],
    ["x", "y", t.enum(["a", "other"], { fallback: "other" })],
  ])("%j and %j read as one key, which is an issue", (first, second, keyType) => {
    expect(readIssues(t.map(keyType, Number), { [first]: 1, [second]: 2 })).toEqual([
      issue(["v", second], "duplicate", `reads as the same key as "${first}"`),
    ]);
  });

  test("two keys with one wire name lose no entry silently", () => {
    const map = new Map([
      [new Date(1000), "a"],
      [new Date(1001), "b"],
    ]);
    expect(writeIssues(t.map(t.date({ format: "epoch-seconds" }), String), map)).toEqual([
      issue(["v", "1"], "duplicate", "is the wire name of two keys of the map"),
    ]);
  });

  test("an undefined value is not dropped", () => {
    expect(writeIssues(t.map(String, Number), new Map([["a", undefined]]))).toEqual([
      issue(["v", "a"], "invalid_type", "expected a number, got undefined"),
    ]);
  });

  test("reads only an object, and writes only a Map", () => {
    expect(readIssues(t.map(String, Number), [])).toEqual([
      issue(["v"], "invalid_type", "expected an object, got an array"),
    ]);
    expect(writeIssues(t.map(String, Number), {})).toEqual([
      issue(["v"], "invalid_type", "expected a Map, got an object"),
    ]);
  });

  test("input that contains itself is a cycle", () => {
    const Maze: Type = t.map(String, () => Maze);
    const json: Record<string, unknown> = {};
    json.left = json;
    expect(readIssues(Maze, json)).toMatchObject([{ code: "cycle" }]);
  });
});
