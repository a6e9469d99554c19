/**
 * A web stream's own iterator cancels only once its pending read has settled, so `Readable.from`
 * could never close a stalled source. It also has no `throw`, which `yield*` needs. This one has.
 */
export function withPromptIterator<T>(
  stream: ReadableStream<T>,
): ReadableStream<T> & AsyncIterable<T> {
  return Object.defineProperty(stream, Symbol.asyncIterator, {
    value: () => iterate(stream.getReader()),
    writable: true,
    configurable: true,
  });
}

function iterate<T>(reader: ReadableStreamDefaultReader<T>): AsyncIterableIterator<T> {
  const done = { done: true, value: undefined } as const;
  let isOver = false;
  const release = () => {
    isOver = true;
    reader.releaseLock();
  };
  const cancel = async (reason?: unknown) => {
    if (isOver) return done;
    const cancelling = reader.cancel(reason);
    release();
    await cancelling;
    return done;
  };
  return {
    async next() {
      if (isOver) return done;
      try {
        const read = await reader.read();
        if (!read.done) return read;
      } catch (thrown) {
        release();
        throw thrown;
      }
      release();
      return done;
    },
    return: cancel,
    async throw(error: unknown) {
      // A failure to close must not hide the error.
      await cancel(error).catch(() => undefined);
      throw error;
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
