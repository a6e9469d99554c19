import { describeKind } from "../../errors/describe.js";

/** Where a stream's input comes from. A Node stream is an async iterable. */
export type StreamSource<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>;

/** The outcome of one read. */
export type Read = { readonly done?: boolean; readonly value?: unknown };

interface Reader {
  next(): Read | Promise<Read>;
  return?(): unknown;
}

/** What a Node stream has besides its iterator. */
interface NodeStream {
  destroy?(): void;
  on?(event: "error", listener: (error: unknown) => void): void;
}

const DONE: Read = { done: true };
const ignore = () => {};

/** Any `StreamSource` as an iterator that can be closed at any time, even during a stalled read. */
export class Source {
  readonly #input: NodeStream;
  readonly #reader: Reader;
  readonly #signal: AbortSignal | undefined;
  readonly #abort = () => void this.close().catch(ignore);
  #isStarted = false;
  #isDone = false;
  #isClosed = false;
  #earlyFailure: { readonly error: unknown } | undefined;
  #interrupt: ((read: Read) => void) | undefined;

  constructor(input: unknown, signal: AbortSignal | undefined) {
    this.#reader = readerOf(input);
    this.#input = input as object;
    // A Node stream's iterator listens only from its first read, and an unheard error ends the process.
    if (typeof this.#input.on === "function")
      this.#input.on("error", (error) => {
        if (!this.#isStarted) this.#earlyFailure ??= { error };
      });
    this.#signal = signal;
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener("abort", this.#abort);
  }

  /** Gives a promise only if the source does. A closed source is done. */
  next(): Read | Promise<Read> {
    if (this.#isClosed) return DONE;
    if (this.#earlyFailure) throw this.#earlyFailure.error;
    this.#isStarted = true;
    const read = this.#reader.next();
    if (!("then" in read)) return this.#note(read);
    return new Promise((resolve, reject) => {
      this.#interrupt = resolve;
      read.then((settled) => resolve(this.#note(settled)), reject);
    });
  }

  /** Whether to go on. Throws the reason of an abort. */
  isOpen(): boolean {
    if (this.#isClosed) this.#signal?.throwIfAborted();
    return !this.#isClosed;
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#signal?.removeEventListener("abort", this.#abort);
    if (this.#isDone) return;

    // A Node stream's iterator lets go of it only between reads. That way is the better one where
    // it works, as it leaves a server's socket open for the reply.
    const isBetweenReads = this.#isStarted && !this.#interrupt;
    if (!isBetweenReads) this.#input.destroy?.();
    this.#interrupt?.(DONE);
    const closing = Promise.resolve(this.#reader.return?.());
    if (isBetweenReads) await closing;
    else closing.catch(ignore);
  }

  /** Closes it on account of `error`, which a failure to close must not hide. */
  async fail(error: unknown): Promise<never> {
    await this.close().catch(ignore);
    throw error;
  }

  #note(read: Read): Read {
    this.#interrupt = undefined;
    this.#isDone = read.done === true;
    return read;
  }
}

function readerOf(input: unknown): Reader {
  if (typeof input === "object" && input !== null) {
    // Before the iterator, which not every browser has and which cannot cancel during a read.
    if ("getReader" in input) return webReader((input as ReadableStream<unknown>).getReader());
    if (Symbol.asyncIterator in input)
      return (input as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    if (Symbol.iterator in input) return (input as Iterable<unknown>)[Symbol.iterator]();
  }
  const advice = "body" in Object(input) ? "; pass its body" : "";
  throw new TypeError(`Expected a stream or an iterable, got ${describeKind(input)}${advice}.`);
}

function webReader(reader: ReadableStreamDefaultReader<unknown>): Reader {
  return {
    async next() {
      const read = await reader.read();
      if (read.done) reader.releaseLock();
      return read;
    },
    return() {
      // Not awaited: one branch of a tee finishes cancelling only when the other does.
      reader.cancel().catch(ignore);
      reader.releaseLock();
    },
  };
}
