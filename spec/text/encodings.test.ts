import { runInNewContext } from "node:vm";
import { t } from "classlike";
import { engines, issuesOf } from "../support/engines.js";
import { classOf } from "./support/classes.js";

const Note = classOf({ title: String, id: BigInt });
const NOTE = { title: "Flabébé ピカ 😀 \ufffd \ufeff", id: 9007199254740993n };
const CLEAN = `{\n  "title": "${NOTE.title}",\n  "id": ${NOTE.id}\n}`;

const utf16le = (text: string) => Buffer.from(text, "utf16le");
const ENCODINGS: [string, (text: string) => string | Uint8Array][] = [
  ["a string", (text) => text],
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-16LE", utf16le],
  ["UTF-16BE", (text) => utf16le(text).swap16()],
];
const bytesOf = (...parts: (string | number[] | Buffer)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));

describe.each(engines)("files as people save them, on the $name", ({ mapper, mapperWith }) => {
  describe.each(ENCODINGS)("as %s", (_, encode) => {
    test.each([
      ["clean", CLEAN],
      ["with CRLF", CLEAN.replaceAll("\n", "\r\n")],
      ["between blank lines", `\r\n \t\n${CLEAN}\n\n`],
    ])("%s, with and without a byte-order mark", (_, text) => {
      expect({ ...mapper.parse(Note, encode(text)) }).toEqual(NOTE);
      expect({ ...mapper.parse(Note, encode(`\ufeff${text}`)) }).toEqual(NOTE);
    });

    test.each(["7", '"Ā"', "[]"])("the tiny document %s", (text) => {
      expect(mapper.parse(t.json(), encode(text))).toEqual(JSON.parse(text));
    });

    test("a fault has the same place", () => {
      expect(issuesOf(mapper.tryParse(Note, encode('\ufeff{"é": ?}')))).toMatchObject([
        { code: "syntax", line: 1, column: 7 },
      ]);
    });
  });

  test("bytes may be an ArrayBuffer or a view into one, and are left as they are", () => {
    const { buffer } = Uint8Array.from(Buffer.from(`xx${CLEAN}yy`));
    const view = new Uint8Array(buffer, 2, buffer.byteLength - 4);
    expect({ ...mapper.parse(Note, view) }).toEqual(NOTE);
    expect({ ...mapper.parse(Note, buffer.slice(2, -2)) }).toEqual(NOTE);
    expect(Buffer.from(buffer).toString()).toBe(`xx${CLEAN}yy`);
  });

  test.each([
    ["Latin-1", Buffer.from('[\n"café"]', "latin1"), /not valid UTF-8; .*Latin-1/, 2, 5],
    ["a bad byte after real U+FFFD", bytesOf('"😀é\ufffd', [0xff], '"'), /not valid UTF-8/, 1, 6],
    ["an overlong form", bytesOf('"', [0xc0, 0xaf], '"'), /not valid UTF-8/, 1, 2],
    ["a surrogate in UTF-8", bytesOf('"', [0xed, 0xa0, 0x80], '"'), /not valid UTF-8/, 1, 2],
    [
      "half a character",
      Buffer.from('"ピ').subarray(0, 3),
      /cut off in the middle of a character/,
      1,
      2,
    ],
    [
      "half a UTF-16 unit",
      utf16le('"ab"').subarray(0, 7),
      /cut off in the middle of a character/,
      1,
      4,
    ],
    ["a lone surrogate in UTF-16", utf16le('"a\ud800b"'), /not valid UTF-16/, 1, 3],
    ["UTF-32LE", bytesOf([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), /UTF-32/, 1, 1],
    ["UTF-32BE", bytesOf([0, 0, 0, 0x31]), /UTF-32/, 1, 1],
    ["gzip", bytesOf([0x1f, 0x8b, 8, 0]), /gzip/, 1, 1],
  ])("%s is refused, not garbled", (_, bytes, cause, line, column) => {
    expect(issuesOf(mapper.tryParse(t.json(), bytes))).toEqual([
      { path: [], code: "encoding", message: expect.stringMatching(cause), line, column },
    ]);
  });

  test.each([
    [{ title: "parsed" }, "got an object; use mapper.fromJSON"],
    [Promise.resolve(CLEAN), "await it first"],
    [undefined, "got undefined"],
  ])("%p is no text", (input, advice) => {
    expect(issuesOf(mapper.tryParse(Note, input as never))).toMatchObject([
      { code: "invalid_type", message: expect.stringContaining(advice) },
    ]);
  });

  test.each(["a", "é", "ピ", "😀"])("maxBytes counts %s in UTF-8, string or bytes", (letter) => {
    const text = `"${letter.repeat(70_000)}"`;
    const size = Buffer.byteLength(text);
    for (const input of [text, Buffer.from(text)]) {
      expect(mapperWith({ limits: { maxBytes: size } }).tryParse(String, input).ok).toBe(true);
      expect(
        issuesOf(mapperWith({ limits: { maxBytes: size - 1 } }).tryParse(String, input)),
      ).toMatchObject([{ code: "limit" }]);
    }
  });

  test("bytes may come from another realm, and be part of a larger buffer", () => {
    const foreign = runInNewContext("Uint8Array") as Uint8ArrayConstructor;
    const bytes = foreign.from(Buffer.from(`x${CLEAN}x`)).subarray(1, -1);
    expect(mapper.parse(Note, bytes)).toEqual(NOTE);
  });
});
