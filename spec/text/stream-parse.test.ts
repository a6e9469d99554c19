import { gzipSync } from "node:zlib";
import {
  DefinitionError,
  JsonMapper,
  type MappingError,
  type ParseStreamOptions,
  Prop,
  t,
} from "classlike";
import { engines } from "../support/engines.js";
import { all, Berry, berry, cut, failureOf, outcomeOf, textOf } from "./stream-support.js";

const LINES = { format: "lines" } as const;
const [ONE, TWO] = [textOf(1), textOf(2)];
const mapper = new JsonMapper();

/** The one issue of a stream, which must be the same whether it comes whole or byte by byte. */
async function issueIn(data: string | Uint8Array, options?: ParseStreamOptions, using = mapper) {
  const whole = await failureOf(using.parseStream(Berry, data, options));
  const inPieces = await failureOf(using.parseStream(Berry, cut(Buffer.from(data), 1), options));
  expect(inPieces.issues).toEqual(whole.issues);
  expect(whole.issues).toHaveLength(1);
  return whole.issues[0];
}

describe.each(engines)("parseStream on the $name", ({ mapper }) => {
  test.each<[string, ParseStreamOptions]>([
    [`[${ONE},${TWO}]`, {}],
    [`{"meta":{"data":[0]},"d\\u0061ta":[${ONE},${TWO}],"next":null}`, { path: ["data"] }],
    [`{"pages":[[],{"":[${ONE},${TWO}]},3]}`, { path: ["pages", 1, ""] }],
    [`${ONE}\n${TWO}`, LINES],
    [`\r\n${ONE}\r\n \t\r\n${TWO}\r\n\r\n`, LINES],
    [`${ONE}\r${TWO}\r`, LINES],
    [`\ufeff${ONE}\n\ufeff${TWO}\n`, LINES],
  ])("reads instances from %j", async (text, options) => {
    const items = await all(mapper.parseStream(Berry, cut(text, 5), options));
    expect(items).toStrictEqual([berry(1), berry(2)]);
  });

  test("keeps every digit", async () => {
    const items = await all(mapper.parseStream(BigInt, cut("[9007199254740993, 1]", 3)));
    expect(items).toEqual([9007199254740993n, 1n]);
  });

  test("takes the options of parse", async () => {
    expect(await all(mapper.parseStream(Number, '["1"]', { coerce: true }))).toEqual([1]);
  });
});

test("an empty array and an empty file of lines have no items", async () => {
  expect(await all(mapper.parseStream(Berry, " [ ] "))).toEqual([]);
  expect(await all(mapper.parseStream(Berry, [], LINES))).toEqual([]);
});

describe("chunks", () => {
  const name = 'é€😀 \\ " ] }';
  const text = `[\r\n${JSON.stringify(berry(1, name))}\r\n]\r\n`;
  const utf16 = (text: string) => Buffer.from(text, "utf16le");

  test.each([
    ["a string", text],
    ["a string with a mark", `\ufeff${text}`],
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ])("of %s may be cut anywhere", async (_, data) => {
    for (const size of [1, 2, 3, 1000])
      expect(await all(mapper.parseStream(Berry, cut(data, size)))).toEqual([berry(1, name)]);
  });

  test("may be of mixed kinds, or empty", async () => {
    const chunks = [Buffer.from("["), "", "1,", Uint8Array.from([50]).buffer, Buffer.of(), "]"];
    expect(await all(mapper.parseStream(Number, chunks))).toEqual([1, 2]);
  });

  test("may all be one buffer that is filled again", async () => {
    function* refilled() {
      const buffer = Buffer.alloc(1);
      for (const byte of utf16(text)) yield buffer.fill(byte);
    }
    expect(await all(mapper.parseStream(Berry, refilled()))).toEqual([berry(1, name)]);
  });

  test("may be huge, as may an item", async () => {
    const items = [berry(1, "😀".repeat(200_000)), ...Array.from({ length: 9000 }, () => berry(2))];
    const read = await all(mapper.parseStream(Berry, JSON.stringify(items)));
    expect(JSON.stringify(read)).toBe(JSON.stringify(items));
  });

  test.each([
    ["Latin-1 in an item", Buffer.from('[{"name":"é"}]', "latin1"), "not valid UTF-8"],
    ["gzip", gzipSync("[]"), "gzip"],
    ["a lone surrogate", utf16('["\ud83d"]'), "half a surrogate pair (line 1, column 3)"],
    ["half a unit", utf16("[] ").subarray(0, -1), "cut off in the middle of a character"],
  ])("are refused for %s", async (_, bytes, cause) => {
    const message = expect.stringContaining(cause);
    expect(await issueIn(bytes)).toMatchObject({ code: "encoding", message });
  });

  test("of text are refused for a lone surrogate, which UTF-8 would garble", async () => {
    for (const chunks of [['["\udc00"]'], ['["\ud83d', Buffer.from('"]')]])
      expect((await failureOf(mapper.parseStream(String, chunks))).message).toContain("surrogate");
  });

  test.each(["c0af", "e080af", "eda080", "f0808080", "f4908080", "e28228", "80"])(
    "are refused for the bytes %s beside the array",
    async (hex) => {
      const bytes = Buffer.from(`{"a":"${Buffer.from(hex, "hex").toString("latin1")}"}`, "latin1");
      expect(await issueIn(bytes, { path: ["data"] })).toMatchObject({
        code: "encoding",
        column: 7,
      });
    },
  );
});

describe("a bad item", () => {
  const BAD = '{"id":"x","name":"a"}';

  test("ends the stream after the items before it, with its index and line", async () => {
    const text = `{"data":[\n${ONE},\n${BAD},\n${TWO}]}`;
    const { items, error } = await outcomeOf(mapper.parseStream(Berry, text, { path: ["data"] }));
    expect(items).toEqual([berry(1)]);
    expect(error).toMatchObject({
      message: 'Cannot read Berry at line 3: 1 issue\n└─ data[1].id: expected an integer, got "x"',
      issues: [{ path: ["data", 1, "id"], code: "invalid_type", line: 3 }],
    });
  });

  test.each([
    ['[{"id":1,"name":"é😀"}, {"id":2,}]', 1, 33],
    ['[\n  {"id":1,"name":""}, {\n  "id":2,\n  }]', 4, 3],
  ])("in %j has the position of its fault in the whole text", async (text, line, column) => {
    const message = expect.stringContaining(`trailing comma (line ${line}, column ${column})`);
    expect(await issueIn(text)).toMatchObject({ path: [1], line, column, message });
  });

  test("goes to onError, which is awaited, and the stream goes on", async () => {
    const events: unknown[] = [];
    const onError = async ({ issues }: MappingError, index: number) => {
      await new Promise(setImmediate);
      events.push([index, issues[0]?.path]);
    };
    for await (const { id } of mapper.parseStream(Berry, `[${BAD},${ONE},7,${TWO}]`, { onError }))
      events.push(id);
    expect(events).toEqual([[0, [0, "id"]], 1, [2, [2]], 2]);
  });

  test("of any sort spoils only its own line", async () => {
    const lines = [BAD, "", '{"id":', '"é"', "1\0", `"${"x".repeat(99)}"`, "[[[]]]", ONE, "oops"];
    const found: unknown[] = [];
    const onError = ({ issues }: MappingError, index: number) =>
      found.push([index, issues[0]?.line, issues[0]?.code]);
    const strict = new JsonMapper({ limits: { maxBytes: 50, maxDepth: 2 } });
    const chunks = cut(Buffer.from(lines.join("\n"), "latin1"), 7);
    expect(await all(strict.parseStream(Berry, chunks, { ...LINES, onError }))).toEqual([berry(1)]);
    expect(found).toEqual([
      [0, 1, "invalid_type"],
      [1, 3, "syntax"],
      [2, 4, "encoding"],
      [3, 5, "syntax"],
      [4, 6, "limit"],
      [5, 7, "limit"],
      [7, 9, "syntax"],
    ]);
  });

  test("that is not JSON ends an array in spite of onError", async () => {
    const onError = jest.fn();
    expect(await issueIn(`[{"id":1 2},${TWO}]`, { onError })).toMatchObject({ code: "syntax" });
    expect(onError).not.toHaveBeenCalled();
  });

  test("ends the stream with what onError throws", async () => {
    const error = new Error("enough");
    const onError = () => Promise.reject(error);
    const outcome = await outcomeOf(mapper.parseStream(Berry, `[0,${ONE}]`, { onError }));
    expect(outcome).toEqual({ items: [], error });
  });
});

describe("a cut-off stream is an error, in spite of onError", () => {
  const onError = () => {};

  test("wherever an array is cut, and gives no part of an item", async () => {
    const bytes = Buffer.from('{"a":["é\\u00e9",-1.5e3,null],"b":[123,true,"é",{"c":[]}],"d":0}');
    for (let length = 1; length < bytes.length; length++) {
      const options = { path: ["b"], onError };
      const stream = mapper.parseStream(t.json(), bytes.subarray(0, length), options);
      const { items, error } = await outcomeOf(stream);
      expect(String(error)).toContain("cut off");
      expect(items).toEqual([123, true, "é", { c: [] }].slice(0, items.length));
    }
  });

  test("wherever the last line is cut", async () => {
    const bytes = Buffer.from('{"a":["é\\u00e9",-1.5e3,null]}');
    for (let length = 1; length < bytes.length; length++) {
      const chunks = ["{}\n", bytes.subarray(0, length)];
      const error = await failureOf(mapper.parseStream(t.json(), chunks, { ...LINES, onError }));
      expect(error.message).toMatch(/at line 2[^]*cut off/);
    }
  });
});

describe("the text around the items", () => {
  const DATA = { path: ["data"] };

  test.each<[string, ParseStreamOptions, string]>([
    ["", {}, "the text is empty"],
    [`[${" ".repeat(500)}`, {}, "cut off"],
    ["<html><body>502</body></html>", {}, "HTML"],
    ["Forbidden", {}, "expected a value"],
    [`[${ONE},\n]`, {}, "trailing comma (line 2, column 1)"],
    [`[${ONE} ${TWO}]`, {}, "expected a comma or ]"],
    [`[\r${ONE},\r\n\r]`, {}, "trailing comma (line 4, column 1)"],
    ["[tru\n]", {}, "expected a value"],
    ['[{"name":"a\nb"}]', {}, "must be escaped"],
    ["[NaN]", {}, "no NaN"],
    ["[01]", {}, "no such number"],
    ["[] // end", {}, "no comments"],
    ["[] x", {}, "more text after the end"],
    ["[]\n[]", {}, 'format: "lines"'],
    [`${ONE}\n${TWO}`, {}, "expected an array, got an object; for an array inside it, give path"],
    [`[\n${ONE}\n]`, LINES, "a whole value on each line"],
    ['{"a":"\\x","data":[]}', DATA, "no such escape"],
    ['{"a":"\n","data":[]}', DATA, "must be escaped"],
    ["{'data':[]}", DATA, "single quotes"],
    ['{"data" []}', DATA, "expected a colon"],
    ['{"data":[],"a":[1}}', DATA, "expected a comma or ]"],
  ])("of %j is refused", async (text, options, cause) => {
    const { issues } = await failureOf(mapper.parseStream(Berry, cut(text, 1), options));
    expect(issues).toMatchObject([{ message: expect.stringContaining(cause) }]);
  });

  test.each([
    ['{"a":{"c":[]}}', ["a", "b"], "missing_key", "is not in the document"],
    ['{"a":{"b":null}}', ["a", "b"], "invalid_type", "expected an array, got null"],
    ['{"a":1.5}', ["a"], "invalid_type", "expected an object, got a number"],
    ['{"a":{"b":[]},"a":{"b":[]}}', ["a"], "duplicate", "is in the document twice"],
  ])("of %s does not fit the path", async (text, path, code, message) => {
    expect(await issueIn(text, { path: ["a", "b"] })).toEqual({ path, code, message });
  });

  test("is not shown if the items hold secrets", async () => {
    class Login {
      @Prop("password", String, { writeOnly: true }) password!: string;
    }
    const error = await failureOf(mapper.parseStream(Login, '[{"password":"hunter2"};'));
    expect(error.issues[0]?.message).toBe("expected a comma or ] (line 1, column 24)");
  });
});

describe("limits", () => {
  const strict = new JsonMapper({ limits: { maxBytes: ONE.length, maxDepth: 1 } });
  const onError = () => {};

  test("hold for each item, and not for the document", async () => {
    const text = `{"${"k".repeat(99)}":["${"x".repeat(99)}"],"a":{"b":[${ONE} , ${TWO}]}}`;
    expect(await all(strict.parseStream(Berry, cut(text, 3), { path: ["a", "b"] }))).toHaveLength(
      2,
    );
    expect(await issueIn(`[${textOf(10)}]`, {}, strict)).toMatchObject({
      path: [0],
      code: "limit",
    });
  });

  test.each<[string, string, string, ParseStreamOptions]>([
    ["maxBytes", '["', "x", { onError }],
    ["maxBytes", "[", "1", { onError }],
    ["maxBytes", "", "x", LINES],
    ["maxDepth", "[", "[", { onError }],
    ["maxDepth", '{"a":', "[", { path: ["b"] }],
  ])("%s stops %j followed by %j without end", async (limit, start, filler, options) => {
    function* endless() {
      yield start;
      for (let count = 0; count < 100; count++) yield filler.repeat(100);
      throw new Error("It read on.");
    }
    const error = await failureOf(strict.parseStream(Berry, endless(), options));
    expect(error.message).toContain(`limits.${limit}`);
  });

  test("maxDepth holds for a skipped value that comes whole", async () => {
    const found = await issueIn('{"a":[[]],"b":[]}', { path: ["b"] }, strict);
    expect(found).toMatchObject({ code: "limit", column: 7 });
  });

  test("a skipped value too deep for the call stack is a MappingError", async () => {
    const lax = new JsonMapper({ limits: { maxDepth: 1e6 } });
    const stream = lax.parseStream(Berry, `{"a":${"[".repeat(60_000)}`, { path: ["b"] });
    expect((await failureOf(stream)).message).toContain("call stack");
  });
});

describe("a mistake of the caller's", () => {
  test.each<[unknown, string]>([
    [{ formt: "lines" }, 'Write "format"'],
    [{ format: "ndjson" }, 'one of "array", "lines"'],
    [{ path: "data" }, "an array of keys and indices"],
    [{ signal: new AbortController() }, "an AbortSignal"],
    [{ format: "lines", path: ["a"] }, 'path does not go with format "lines"'],
  ])("in the options %j throws at once", (options, message) => {
    expect(() => mapper.parseStream(Berry, [], options as ParseStreamOptions)).toThrow(message);
  });

  test("in the type or the source throws at once", () => {
    expect(() => mapper.parseStream(Map, [])).toThrow(DefinitionError);
    expect(() => mapper.parseStream(Berry, null as never)).toThrow("an iterable, got null");
    expect(() => mapper.parseStream(Berry, new Response("[]") as never)).toThrow("pass its body");
  });

  test("in the chunks fails the stream", async () => {
    await expect(all(mapper.parseStream(Berry, [{}] as never))).rejects.toThrow("got an object");
  });
});

test("onError does not get a definition's mistake that only an item shows", async () => {
  const onError = jest.fn();
  const type = t.custom(Number, { decode: (json) => mapper.fromJSON(Map, json), encode: () => 0 });
  await expect(all(mapper.parseStream(type, "[1]", { onError }))).rejects.toThrow(DefinitionError);
  expect(onError).not.toHaveBeenCalled();
});
