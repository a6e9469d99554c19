import { JsonMapper, MappingError, type ParseStreamOptions, t } from "classlike";
import fc from "fast-check";
import { sharedData } from "../support/shared-data.js";
import { cut, outcomeOf } from "./stream-support.js";

const mapper = new JsonMapper();
const anything = t.json();
const runs = {
  seed: Number(process.env.STREAM_SEED ?? 4),
  numRuns: Number(process.env.STREAM_RUNS ?? 250),
};
jest.setTimeout(Math.max(30_000, runs.numRuns * 10));

const DATA = { path: ["data"] };
// Besides JSON's own characters, those whose bytes are next to them or differ in one bit.
const TRICKY = [...'"\\[]{},: \n\ré€😀\0u0-.e!#|^z¢ܐ'];

const string = fc.string({ unit: fc.constantFrom(...TRICKY), maxLength: 6 });
const value = fc.jsonValue({ maxDepth: 2, stringUnit: fc.constantFrom(...TRICKY) });
const values = fc.array(fc.oneof(value, string), { maxLength: 4 });
const indent = fc.constantFrom(0, 1);

interface Document {
  readonly text: string;
  readonly options: ParseStreamOptions;
}

const document = fc.oneof(
  fc.tuple(values, indent).map(([items, indent]) => ({
    text: JSON.stringify(items, null, indent),
    options: {},
  })),
  fc.tuple(values, values, value, indent).map(([before, data, after, indent]) => ({
    text: JSON.stringify({ before, data, after }, null, indent),
    options: DATA,
  })),
  fc.tuple(values, fc.constantFrom("\n", "\r\n", "\n \n")).map(([items, end]) => ({
    text: items.map((item) => JSON.stringify(item) + end).join(""),
    options: { format: "lines" as const },
  })),
) satisfies fc.Arbitrary<Document>;

const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

function* chunksOf(data: string | Uint8Array, sizes: number[]) {
  for (let at = 0, turn = 0; at < data.length;)
    yield data.slice(at, (at += sizes[turn++ % sizes.length]!));
}

/** What `JSON.parse` and then `fromJSON` make of the items; nothing if either refuses. */
function expectedOf(bytes: Uint8Array, { format, path }: ParseStreamOptions): unknown {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    const json =
      format === "lines"
        ? (text.match(/[^ \t\r\n][^\r\n]*/g) ?? []).map((line) => JSON.parse(line))
        : JSON.parse(text);
    return mapper.fromJSON([anything], path ? json.data : json);
  } catch {
    return undefined;
  }
}

test("a document gives the items of JSON.parse, however it is encoded and cut", async () => {
  const encoding = fc.constantFrom<(text: string) => string | Uint8Array>(
    (text) => text,
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  );
  const mark = fc.constantFrom("", "\ufeff");
  await fc.assert(
    fc.asyncProperty(document, encoding, mark, sizes, async (document, encode, mark, sizes) => {
      const { text, options } = document;
      const chunks = chunksOf(encode(mark + text), sizes);
      const { items, error } = await outcomeOf(mapper.parseStream(anything, chunks, options));
      expect([items, error]).toEqual([expectedOf(Buffer.from(text), options), undefined]);
    }),
    runs,
  );
});

test("a damaged one is refused if JSON.parse refuses it, in the same words however it is cut", async () => {
  const damage = fc.record({
    at: fc.nat(),
    removed: fc.constantFrom(0, 1, 2, Infinity),
    added: fc.oneof(
      fc.constantFrom("", ...TRICKY.filter((each) => each !== "\0")).map((s) => Buffer.from(s)),
      fc.integer({ min: 1, max: 253 }).map((byte) => Buffer.of(byte)),
    ),
  });
  await fc.assert(
    fc.asyncProperty(document, damage, sizes, async ({ text, options }, damage, sizes) => {
      const sound = Buffer.from(text);
      const at = damage.at % (sound.length + 1);
      const rest = sound.subarray(at + damage.removed);
      const bytes = Buffer.concat([sound.subarray(0, at), damage.added, rest]);

      const whole = await outcomeOf(mapper.parseStream(anything, bytes, options));
      const inPieces = await outcomeOf(
        mapper.parseStream(anything, chunksOf(bytes, sizes), options),
      );
      expect(inPieces).toEqual(whole);
      const expected = expectedOf(bytes, options);
      if (expected === undefined) expect(whole.error).toBeInstanceOf(MappingError);
      else expect([whole.items, whole.error]).toEqual([expected, undefined]);
    }),
    { ...runs, numRuns: runs.numRuns * 2 },
  );
});

const suite = sharedData("json-test-suite/test_parsing");

suite.describe("JSONTestSuite", () => {
  test.each([
    ["beside the array", '{"other":', ',"data":[]}'],
    ["inside an item", '{"data":[{"key":', "}]}"],
  ])("has its y_ files read and its n_ files refused %s", async (_, before, after) => {
    const files = suite.jsonFiles.filter((file) => /^[yn]_/.test(file));
    const accepted = [];
    for (const file of files) {
      const bytes = suite.read(file);
      const chunks = [before, ...cut(bytes, bytes.length > 1000 ? 1000 : 2), after];
      const { error } = await outcomeOf(mapper.parseStream(anything, chunks, DATA));
      if (error === undefined) accepted.push(file);
      else expect(error).toBeInstanceOf(MappingError);
    }
    expect(accepted.length).toBeGreaterThan(90);
    expect(accepted).toEqual(files.filter((file) => file.startsWith("y_")));
  });
});
