import { once } from "node:events";
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { JsonMapper } from "classlike";
import { all, Berry, berry, outcomeOf, settle, textOf } from "./stream-support.js";

const mapper = new JsonMapper();
const LINES = { format: "lines" } as const;
const reason = new Error("stop");

/** Gives one value, and then nothing until it is closed. */
function stalled(value: unknown): Readable {
  const source = new Readable({ objectMode: true, read() {} });
  source.push(value);
  return source;
}

const directions = [
  {
    name: "parseStream",
    item: `${textOf(1)}\n`,
    open: (source: Readable): AsyncIterable<unknown> => mapper.parseStream(Berry, source, LINES),
  },
  {
    name: "stringifyStream",
    item: berry(1),
    open: (source: Readable): AsyncIterable<unknown> => mapper.stringifyStream(source, Berry),
  },
];

describe.each(directions)("$name", ({ item, open }) => {
  test("a file that is found missing before the first read fails the loop", async () => {
    const file = createReadStream(join(__dirname, "no-such-file.json"));
    const stream = open(file);
    await new Promise<void>((resolve) => file.on("close", resolve));
    expect(await outcomeOf(stream)).toMatchObject({ items: [], error: { code: "ENOENT" } });
  });

  test("a source that only emits its error, before the first read, fails the loop", async () => {
    const source = stalled(item);
    const stream = open(source);
    source.emit("error", reason);
    expect((await outcomeOf(stream)).error).toBe(reason);
    expect(source.destroyed).toBe(true);
  });

  test("an error thrown into yield* comes out as it is, and closes the source", async () => {
    const source = stalled(item);
    const outer = (async function* () {
      yield* open(source);
    })();
    await outer.next();
    await expect(outer.throw(reason)).rejects.toBe(reason);
    expect(source.destroyed).toBe(true);
  });

  test("a sink that fails behind Readable.from closes a stalled source", async () => {
    const source = stalled(item);
    const sink = new Writable({
      objectMode: true,
      write: (_chunk, _encoding, done) => void setImmediate(done, reason),
    });
    await expect(pipeline(Readable.from(open(source)), sink)).rejects.toBe(reason);
    await settle();
    expect(source.destroyed).toBe(true);
  });

  test("destroying Readable.from before its first read closes the source", async () => {
    const source = stalled(item);
    await once(Readable.from(open(source)).destroy(), "close");
    expect(source.destroyed).toBe(true);
  });
});

test("a failing sink closes the stalled source of a whole conversion", async () => {
  const source = stalled(`${textOf(1)}\n`);
  const bytes = mapper.stringifyStream(mapper.parseStream(Berry, source, LINES), Berry);
  const sink = new Writable({
    write: (_chunk, _encoding, done) => void setImmediate(done, reason),
  });
  await expect(pipeline(Readable.from(bytes), sink)).rejects.toBe(reason);
  await settle();
  expect(source.destroyed).toBe(true);
});

test("a loop over the bytes releases the stream, however it ends", async () => {
  const [good, bad] = [berry(1), {}].map((item) => mapper.stringifyStream([item], Berry));
  await all(good);
  await outcomeOf(bad);
  expect([good.locked, bad.locked]).toEqual([false, false]);
});
