import { t } from "classlike";
import { engines, issuesOf } from "../support/engines.js";
import { classOf } from "./support/classes.js";

describe.each(engines)("calls that overlap or follow each other, on the $name", ({ mapper }) => {
  const Inner = classOf({ url: String, count: Number });
  const embedded = t.custom(String, {
    decode: (text) => mapper.parse(Inner, text),
    encode: (inner) => mapper.stringify(inner, Inner),
  });
  const Outer = classOf({ before: String, inner: embedded, after: String });

  const inner = { url: "https://example.com/inner/é", count: 2 };
  const outer = { before: "https://example.com/outer", inner, after: "https://example.com/outer" };
  const text = JSON.stringify(
    [outer, outer].map((each) => ({ ...each, inner: JSON.stringify(inner) })),
  );

  test("a conversion may parse while its document is being parsed", () => {
    expect(mapper.parse([Outer], text)).toEqual([outer, outer]);
  });

  test("a conversion may write while its document is being written", () => {
    expect(Buffer.from(mapper.toBytes([outer, outer], [Outer])).toString()).toBe(text);
    expect(mapper.stringify([outer, outer], [Outer])).toBe(text);
  });

  test("bad text inside a conversion is an issue at its path", () => {
    const bad = JSON.stringify({ ...outer, inner: "{'url'" });
    expect(issuesOf(mapper.tryParse(Outer, bad))).toMatchObject([
      { path: ["inner"], code: "syntax", line: 1, column: 2 },
    ]);
  });

  test("returned bytes belong to the caller", () => {
    const first = mapper.toBytes(inner, Inner);
    expect(first.buffer.byteLength).toBe(first.length);
    const second = mapper.toBytes({ url: "other", count: 1 }, Inner);
    expect(Buffer.from(first).toString()).toBe(JSON.stringify(inner));
    first.fill(0);
    expect(Buffer.from(second).toString()).toBe('{"url":"other","count":1}');
  });

  test("a write that fails leaves nothing in the next", () => {
    expect(issuesOf(() => mapper.toBytes({ ...inner, count: NaN }, Inner))).toHaveLength(1);
    const plain = { url: "x".repeat(40), count: 1 };
    expect(Buffer.from(mapper.toBytes(plain, Inner)).toString()).toBe(JSON.stringify(plain));
  });

  test("an earlier text does not complete one that is cut off", () => {
    const whole = JSON.stringify(inner);
    for (let length = 0; length < whole.length; length++) {
      mapper.parse(Inner, whole);
      expect(mapper.tryParse(Inner, whole.slice(0, length)).ok).toBe(false);
    }
  });
});
