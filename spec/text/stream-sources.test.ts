import { getEventListeners, once } from "node:events";
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { createServer, request, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { JsonMapper, MappingError, type StreamSource } from "classlike";
import { all, Berry, berry, outcomeOf, settle, textOf } from "./stream-support.js";

const mapper = new JsonMapper();
const LINES = { format: "lines" } as const;
const reason = new Error("stop");

/** Sources that give their values and then stall, until they are closed. */
const kinds = [
  {
    kind: "a Node stream",
    open<T>(values: T[]) {
      const source = new Readable({ objectMode: true, read() {} });
      for (const value of values) source.push(value);
      return { source: source as StreamSource<T>, isClosed: () => source.destroyed };
    },
  },
  {
    kind: "a web stream",
    open<T>(values: T[]) {
      let isClosed = false;
      const source = new ReadableStream<T>({
        start: (controller) => values.forEach((value) => controller.enqueue(value)),
        cancel: () => void (isClosed = true),
      });
      return { source, isClosed: () => isClosed };
    },
  },
  {
    kind: "an async iterable",
    open<T>(values: T[]) {
      let isClosed = false;
      const iterator: AsyncIterator<T> = {
        next: async () => (values.length > 0 ? { value: values.shift()! } : new Promise(() => {})),
        return: async () => ({ done: (isClosed = true), value: undefined }),
      };
      return { source: { [Symbol.asyncIterator]: () => iterator }, isClosed: () => isClosed };
    },
  },
];

/** Each direction, on a source that has one value: a good one or a bad one. */
const directions = [
  {
    method: "parseStream",
    start(open: (typeof kinds)[number]["open"], isGood: boolean, signal?: AbortSignal) {
      const { source, isClosed } = open([Buffer.from(isGood ? "1\n" : "{}\n")]);
      return { isClosed, stream: mapper.parseStream(Number, source, { ...LINES, signal }) };
    },
  },
  {
    method: "stringifyStream",
    start(open: (typeof kinds)[number]["open"], isGood: boolean, signal?: AbortSignal) {
      const { source, isClosed } = open([isGood ? 1 : NaN]);
      const stream = mapper.stringifyStream(source, Number, { signal }).values();
      return { isClosed, stream };
    },
  },
];

describe.each(directions.flatMap((direction) => kinds.map((kind) => ({ ...direction, ...kind }))))(
  "$method closes $kind",
  ({ start, open }) => {
    test("on a break, having passed on what came before the stall", async () => {
      const { stream, isClosed } = start(open, true);
      for await (const first of stream) {
        expect([first, isClosed()]).toEqual([expect.anything(), false]);
        break;
      }
      await settle();
      expect(isClosed()).toBe(true);
    });

    test("on a return before the first read", async () => {
      const { stream, isClosed } = start(open, true);
      await stream.return?.();
      expect(isClosed()).toBe(true);
    });

    test("on a bad item", async () => {
      const { stream, isClosed } = start(open, false);
      await expect(stream.next()).rejects.toThrow(MappingError);
      expect(isClosed()).toBe(true);
    });

    test("on a signal that is aborted already", async () => {
      const { stream, isClosed } = start(open, true, AbortSignal.abort(reason));
      await expect(stream.next()).rejects.toBe(reason);
      expect(isClosed()).toBe(true);
    });

    test.each(["during a stalled read", "between reads"])("on an abort %s", async (when) => {
      const controller = new AbortController();
      const { stream, isClosed } = start(open, true, controller.signal);
      await stream.next();
      const stalled = when === "between reads" ? undefined : stream.next();
      await settle();
      controller.abort(reason);
      await expect(stalled ?? stream.next()).rejects.toBe(reason);
      expect(isClosed()).toBe(true);
    });
  },
);

test.each(kinds)("a cancel reaches $kind through both methods during a stall", async ({ open }) => {
  const { source, isClosed } = open(["[1,"]);
  const reader = mapper.stringifyStream(mapper.parseStream(Number, source)).getReader();
  await reader.read();
  const stalled = reader.read();
  await reader.cancel();
  expect([(await stalled).done, isClosed()]).toEqual([true, true]);
});

test("a web stream is unlocked after its end and after a break, even as half of a tee", async () => {
  const [left, right] = new Blob(["[1,2]"]).stream().tee();
  for await (const first of mapper.parseStream(Number, left)) if (first === 1) break;
  expect(await all(mapper.parseStream(Number, right))).toEqual([1, 2]);
  expect([left.locked, right.locked]).toEqual([false, false]);
});

test("an abort drops the items that have come already", async () => {
  const controller = new AbortController();
  const stream = mapper.parseStream(Number, "[1,2]", { signal: controller.signal });
  await stream.next();
  controller.abort(reason);
  await expect(stream.next()).rejects.toBe(reason);
});

test("a stream that ends leaves no listener on its signal", async () => {
  const { signal } = new AbortController();
  await all(
    mapper.parseStream(Number, mapper.stringifyStream([1], Number, { signal }), { signal }),
  );
  await outcomeOf(mapper.parseStream(Number, "[", { signal }));
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a source's error comes through as it is", async () => {
  async function* failing() {
    yield "[1,";
    throw reason;
  }
  const outcome = await outcomeOf(mapper.parseStream(Number, Readable.from(failing())));
  expect(outcome.error).toBe(reason);
});

test("a failure to close does not hide the error that led to it", async () => {
  const iterator = { next: async () => ({ value: "[x]\n" }), return: () => Promise.reject(reason) };
  const stream = mapper.parseStream(Number, { [Symbol.asyncIterator]: () => iterator });
  await expect(stream.next()).rejects.toThrow(MappingError);
});

describe("back-pressure", () => {
  test("parseStream reads no chunk before it is needed", async () => {
    let reads = 0;
    function* chunks() {
      for (;;) yield `${++reads}\n`;
    }
    const stream = mapper.parseStream(Number, chunks(), LINES);
    await settle();
    expect(reads).toBe(0);
    const pair = await Promise.all([stream.next(), stream.next()]);
    await settle();
    expect([pair.map(({ value }) => value), reads]).toEqual([[1, 2], 2]);
  });

  test("stringifyStream takes one chunk's items for a destination that is stuck", async () => {
    let [taken, isClosed] = [0, false];
    function* items() {
      try {
        while (++taken < 1000) yield "x".repeat(10_000);
      } finally {
        isClosed = true;
      }
    }
    const stream = mapper.stringifyStream(items());
    await settle();
    expect(taken).toBe(0);
    const stuck = new Writable({ highWaterMark: 1, write() {} });
    const piping = pipeline(stream, stuck);
    await settle();
    expect(taken).toBe(4);
    stuck.destroy(reason);
    await expect(piping).rejects.toBe(reason);
    expect(isClosed).toBe(true);
  });
});

const berries = Array.from({ length: 5000 }, (_, id) => berry(id, `é😀${id}`));

test("a file makes the round trip", async () => {
  const directory = mkdtempSync(join(tmpdir(), "classlike-"));
  const file = join(directory, "berries.jsonl");
  try {
    await pipeline(mapper.stringifyStream(berries, Berry, LINES), createWriteStream(file));
    const read = await all(mapper.parseStream(Berry, createReadStream(file), LINES));
    expect(JSON.stringify(read)).toBe(JSON.stringify(berries));
  } finally {
    rmSync(directory, { recursive: true });
  }
});

describe("over HTTP", () => {
  const server = createServer();
  const serve = (listener: RequestListener) => {
    server.once("request", listener);
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  };
  beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  afterAll(() => server.close().closeAllConnections());

  test("items go from a response to fetch", async () => {
    const options = { path: ["data"] };
    const url = serve((_, reply) =>
      pipeline(mapper.stringifyStream(berries, Berry, options), reply),
    );
    const read = await all(mapper.parseStream(Berry, (await fetch(url)).body!, options));
    expect(JSON.stringify(read)).toBe(JSON.stringify(berries));
  });

  test("a break hangs up on the server", async () => {
    let hungUp: Promise<unknown> | undefined;
    const url = serve((_, reply) => {
      hungUp = once(reply, "close");
      reply.write(`[${textOf(1)}`);
    });
    for await (const item of mapper.parseStream(Berry, (await fetch(url)).body!)) {
      expect(item).toEqual(berry(1));
      break;
    }
    await hungUp;
  });

  test("a server can answer an upload that goes bad half-way", async () => {
    const url = serve(async (upload, reply) => {
      const { error } = await outcomeOf(mapper.parseStream(Berry, upload));
      reply.writeHead(400).end(String(error));
    });
    const upload = request(url, { method: "POST" });
    upload.write(`[${textOf(1)},{"id":2},`);
    const [reply] = await once(upload, "response");
    expect(await text(reply)).toContain("[1].name");
    upload.destroy();
  });
});

test.each(kinds)("a return during a stall of $kind is no cut-off text", async ({ open }) => {
  const { source, isClosed } = open(["[1,"]);
  const stream = mapper.parseStream(Number, source);
  await stream.next();
  const stalled = stream.next();
  await settle();
  await stream.return?.();
  expect([(await stalled).done, isClosed()]).toEqual([true, true]);
});

test.each(kinds)("a cancel during a stall of $kind ends the read that waits", async ({ open }) => {
  const { source, isClosed } = open([1]);
  const reader = mapper.stringifyStream(source, Number).getReader();
  await reader.read();
  const stalled = reader.read();
  await settle();
  await reader.cancel();
  expect([(await stalled).done, isClosed()]).toEqual([true, true]);
});

test("a return from within onError drops the items that have come already", async () => {
  const onError = () => void stream.return?.();
  const stream: AsyncIterableIterator<number> = mapper.parseStream(Number, '[1,"a",3]', {
    onError,
  });
  expect(await all(stream)).toEqual([1]);
});
