import type { Codec } from "../../codec/codec.js";
import { holdsSecrets } from "../../codec/traits.js";
import { INVALID } from "../../codec/walk.js";
import { changeIssue, type Issue, moveIssue } from "../../errors/issue.js";
import { MappingError } from "../../errors/mapping-error.js";
import type { QuickWalk } from "../../walker/quick-walk.js";
import { refusal } from "../../walker/run.js";
import { parseText } from "../parse.js";
import { placeIssue, type Position, TextFault } from "../reference/fault.js";
import { CUT_OFF } from "../reference/problems.js";
import { faultAt, StreamFault } from "./faults.js";
import type { Item, Splitting } from "./item.js";
import { assertArrayOnly, type StreamOptions } from "./options.js";
import { Source } from "./source.js";
import { ArraySplitter } from "./split-array.js";
import { splitLines } from "./split-lines.js";
import { isChunk, Transcoder } from "./transcoder.js";
import { Window } from "./window.js";

/** The items of a stream of JSON text. Nothing is read until one is asked for. */
export function parseItems(
  codec: Codec,
  input: unknown,
  walk: QuickWalk,
  options: StreamOptions = {},
): AsyncIterableIterator<unknown> {
  assertArrayOnly("path", options.path !== undefined, options);
  const source = new Source(isChunk(input) ? [input] : input, options.signal);
  const items = new ItemReader(codec, walk, options).read(source);
  return {
    next: () => items.next(),
    // A generator's own `return` does nothing before the first read, and waits for a stalled one.
    return: () => source.close().then(() => items.return()),
    // `yield*` and `Readable.from` pass on what their own consumer threw.
    throw: (error: unknown) => source.fail(error).finally(() => items.return()),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Feeds chunks to a splitter, maps the items that it finds, and places their errors. */
class ItemReader {
  readonly #window = new Window();
  readonly #transcoder = new Transcoder();
  readonly #splitter: Splitting;
  readonly #itemWalk: QuickWalk;

  constructor(
    private readonly codec: Codec,
    private readonly walk: QuickWalk,
    private readonly options: StreamOptions,
  ) {
    this.#itemWalk = walk.withoutMessage();
    this.#splitter =
      options.format === "lines"
        ? splitLines(this.#window, walk.limits)
        : new ArraySplitter(this.#window, walk.limits, options.path ?? []).document();
  }

  async *read(source: Source): AsyncGenerator<unknown, void> {
    try {
      for (let index = 0; !this.#window.isComplete;) {
        const { done, value: chunk } = await source.next();
        if (!source.isOpen()) return;
        for (const item of this.#itemsIn(chunk, done)) {
          let value: unknown = INVALID;
          try {
            value = parseText(this.codec, item, this.#itemWalk);
          } catch (thrown) {
            await this.#report(thrown, index);
          }
          index++;
          if (value !== INVALID) yield value;
          if (!source.isOpen()) return;
        }
      }
    } catch (thrown) {
      await source.fail(this.#toError(thrown));
    }
    await source.close();
  }

  /** The items that one more chunk, or the end of the stream, completes. */
  *#itemsIn(chunk: unknown, isEnd = false): Generator<Item, void> {
    const pieces = isEnd ? this.#transcoder.finish() : this.#transcoder.take(chunk);
    let piece;
    do {
      piece = pieces.next().value;
      if (piece) this.#window.append(piece);
      else this.#window.isComplete = isEnd;
      for (let item; (item = this.#splitter.next().value);) yield item;
    } while (piece);
  }

  /** Hands a bad item to `onError`, or throws if the stream cannot go on. */
  #report(thrown: unknown, index: number): unknown {
    if (!(thrown instanceof MappingError)) throw thrown;
    const { format, path = [], onError } = this.options;
    const window = this.#window;
    const start = window.locate(window.mark);
    let issues = thrown.issues.map((issue) => moveIssue(inStream(issue, start), [...path, index]));

    const textFault = issues.find(({ column }) => column !== undefined);
    const isCutOff = textFault !== undefined && textFault.params?.reason === CUT_OFF.params.reason;
    // In an array, only an item that is known to be JSON shows where the next one starts.
    const isFatal =
      format === "lines"
        ? isCutOff && window.isComplete
        : textFault !== undefined || window.at - window.mark > this.walk.limits.maxBytes;
    if (format === "lines" && isCutOff && !isFatal) {
      const advice = 'format "lines" needs a whole value on each line, but ';
      issues = [changeIssue(textFault, { message: advice + textFault.message })];
    }
    const error = refusal(
      `Cannot read ${this.codec.name} at line ${start.line}`,
      issues,
      this.walk,
    );
    if (isFatal || !onError) throw error;
    return onError(error, index);
  }

  #toError(thrown: unknown): unknown {
    const window = this.#window;
    const fault =
      thrown instanceof TextFault ? faultAt(window, window.end, thrown.problem) : thrown;
    if (!(fault instanceof StreamFault)) return thrown;
    const issue = fault.toIssue(holdsSecrets(this.codec));
    return refusal(`Cannot read a stream of ${this.codec.name}`, [issue], this.walk);
  }
}

/** An issue of the item at `start`. One that is not about text gets the item's first line. */
function inStream(issue: Issue, start: Position): Issue {
  const { line, column } = issue;
  if (line === undefined || column === undefined) return changeIssue(issue, { line: start.line });
  return placeIssue(issue, {
    line: start.line + line - 1,
    column: line === 1 ? start.column + column - 1 : column,
  });
}
