import { DefinitionError, JsonMapper, type MappingError, Prop, t } from "classlike";
import { engines } from "../support/engines.js";
import { all, Berry, berry, failureOf, textOf } from "./stream-support.js";

const mapper = new JsonMapper();
const read = (stream: ReadableStream) => new Response(stream).text();

describe.each(engines)("stringifyStream on the $name", ({ mapper }) => {
  test.each([undefined, 2, "\t"])("writes what stringify does, with indent %j", async (indent) => {
    for (const items of [[], [berry(1, "é\n😀")], [berry(1), [], 0, berry(2)]]) {
      expect(await read(mapper.stringifyStream(items, undefined, { indent }))).toBe(
        mapper.stringify(items, undefined, { indent }),
      );
      const options = { indent, path: ["0,0", "__proto__"] };
      expect(await read(mapper.stringifyStream(items, undefined, options))).toBe(
        mapper.stringify({ "0,0": new Map([["__proto__", items]]) }, undefined, { indent }),
      );
    }
  });

  test("ends each line of JSON Lines", async () => {
    const lines = (items: Berry[]) =>
      read(mapper.stringifyStream(items, Berry, { format: "lines" }));
    expect(await lines([berry(1), berry(2)])).toBe(`${textOf(1)}\n${textOf(2)}\n`);
    expect(await lines([])).toBe("");
  });

  test("follows the type and the options of stringify", async () => {
    class Row {
      @Prop("id", t.bigint({ as: "number" })) id!: bigint;
      @Prop("note", t.nullable(String)) note!: string | null;
    }
    const rows = [{ id: 9007199254740993n, note: null, hidden: true }];
    const text = await read(mapper.stringifyStream(rows, Row, { omitNull: true }));
    expect(text).toBe('[{"id":9007199254740993}]');
  });
});

test("items that are ready share chunks of a bounded size", async () => {
  const items = Array.from({ length: 5000 }, (_, id) => berry(id));
  async function* ready() {
    yield* items;
  }
  for (const source of [items, ready()]) {
    const chunks = await all(mapper.stringifyStream(source, Berry));
    expect(Buffer.concat(chunks).toString()).toBe(JSON.stringify(items));
    expect(chunks.length).toBeGreaterThan(2);
    expect(chunks.length).toBeLessThan(10);
  }
});

test("a bad item fails the stream with its index", async () => {
  const stream = mapper.stringifyStream([berry(1), berry(NaN)], Berry, { path: ["data"] });
  expect((await failureOf(stream)).issues).toMatchObject([{ path: ["data", 1, "id"] }]);
});

test("a bad item goes to onError, and leaves no stray comma", async () => {
  const found: unknown[] = [];
  const onError = ({ issues }: MappingError, index: number) => found.push([index, issues[0]?.path]);
  const stream = mapper.stringifyStream([null, berry(1), undefined, berry(2), 3], Berry, {
    onError,
  });
  expect(await read(stream)).toBe(`[${textOf(1)},${textOf(2)}]`);
  expect(found).toEqual([0, 2, 4].map((index) => [index, [index]]));
});

test("onError gets neither the source's errors nor those of a definition", async () => {
  const onError = jest.fn();
  await failureOf(mapper.stringifyStream(mapper.parseStream(Berry, "[1]"), Berry, { onError }));
  const unmapped = mapper.stringifyStream([new (class Unmapped {})()], undefined, { onError });
  await expect(all(unmapped)).rejects.toThrow(DefinitionError);
  expect(onError).not.toHaveBeenCalled();
});

test("a mistake of the caller's throws at once", () => {
  const lines = { format: "lines" } as const;
  expect(() => mapper.stringifyStream([], Berry, { ...lines, indent: 2 })).toThrow("indent");
  expect(() => mapper.stringifyStream([], Berry, { ...lines, path: ["a"] })).toThrow("path");
  expect(() => mapper.stringifyStream([], Berry, { path: [0] as never })).toThrow("of strings");
  expect(() => mapper.stringifyStream("text")).toThrow("an iterable, got a string");
  expect(() => mapper.stringifyStream([], Map)).toThrow(DefinitionError);
});

test("onError does not get a definition's mistake that lies deep in an item", async () => {
  const onError = jest.fn();
  const stream = mapper.stringifyStream([{ inner: new WeakSet() }], undefined, { onError });
  await expect(read(stream)).rejects.toThrow(DefinitionError);
  expect(onError).not.toHaveBeenCalled();
});
