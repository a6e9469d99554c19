import type { Codec } from "../../codec/codec.js";
import { moveIssue } from "../../errors/issue.js";
import { MappingError } from "../../errors/mapping-error.js";
import type { QuickWalk } from "../../walker/quick-walk.js";
import { refusal } from "../../walker/run.js";
import { writeText } from "../stringify.js";
import { encodeUtf8 } from "../utf8.js";
import { assertArrayOnly, type StreamOptions } from "./options.js";
import { withPromptIterator } from "./prompt-iterator.js";
import { type Read, Source } from "./source.js";

/** UTF-8 as a web stream: a body for a `Response`, and a source for Node's `pipeline`. */
export type ByteStream = ReadableStream<Uint8Array<ArrayBuffer>> &
  AsyncIterable<Uint8Array<ArrayBuffer>>;

type Options = StreamOptions & { readonly indent?: number | string };

/** The text around the items. */
interface Frame {
  /** An item's text, with what goes before and after it. */
  readonly item: (text: string, isFirst: boolean) => string;
  readonly end: (isEmpty: boolean) => string;
}

const LINES: Frame = { item: (text) => `${text}\n`, end: () => "" };

/** Items are gathered up to this length, since each chunk costs its reader a write. */
const CHUNK_LENGTH = 32 * 1024;

/** Items as a stream of JSON text. No item is taken until bytes are asked for. */
export function stringifyItems(
  codecOf: (item: unknown) => Codec,
  items: unknown,
  walk: QuickWalk,
  options: Options = {},
): ByteStream {
  assertArrayOnly("path", options.path !== undefined, options);
  assertArrayOnly("indent", Boolean(options.indent), options);
  const source = new Source(items, options.signal);
  const chunks = chunksOf(source, codecOf, walk, options);
  let isCancelled = false;
  const stream = new ReadableStream<Uint8Array<ArrayBuffer>>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (isCancelled) return;
        if (done) controller.close();
        else controller.enqueue(encodeUtf8(value));
      },
      cancel() {
        isCancelled = true;
        return source.close();
      },
    },
    { highWaterMark: 0 },
  );
  return withPromptIterator(stream);
}

async function* chunksOf(
  source: Source,
  codecOf: (item: unknown) => Codec,
  walk: QuickWalk,
  options: Options,
): AsyncGenerator<string, void> {
  const { path = [], indent, onError } = options;
  const frame = options.format === "lines" ? LINES : arrayFrame(options);
  const itemWalk = walk.withoutMessage();
  const lull = new Lull();
  let [chunk, isEmpty] = ["", true];
  try {
    for (let index = 0; ; index++) {
      let read = chunk.length < CHUNK_LENGTH ? source.next() : undefined;
      // What is ready goes out when the source pauses, so that a live feed is never held back.
      if (!read || ("then" in read && chunk && !(await lull.or(read)))) {
        lull.reset();
        yield chunk;
        chunk = "";
      }
      read ??= source.next();
      const { done, value } = "then" in read ? await read : read;
      if (!source.isOpen()) return;
      if (done) break;

      const codec = codecOf(value);
      try {
        chunk += frame.item(writeText(codec, value, itemWalk, indent), isEmpty);
        isEmpty = false;
      } catch (thrown) {
        if (!(thrown instanceof MappingError)) throw thrown;
        const issues = thrown.issues.map((issue) => moveIssue(issue, [...path, index]));
        const error = refusal(`Cannot write ${codec.name}`, issues, walk);
        if (!onError) throw error;
        await onError(error, index);
      }
    }
  } catch (thrown) {
    await source.fail(thrown);
  } finally {
    lull.reset();
  }
  await source.close();
  chunk += frame.end(isEmpty);
  if (chunk) yield chunk;
}

/** Cuts up a sample document, so that the layout is exactly that of `stringify`. */
function arrayFrame({ path = [], indent }: Options): Frame {
  const sample = (items: number[]) =>
    JSON.stringify(
      path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), items),
      null,
      indent,
    );
  const [, head = "", margin = "", tail = ""] = /^(.*)0,(\s*)0(\D*)$/s.exec(sample([0, 0])) ?? [];
  return {
    item: (text, isFirst) =>
      (isFirst ? head : `,${margin}`) + (margin ? text.replaceAll("\n", margin) : text),
    end: (isEmpty) => (isEmpty ? sample([]) : tail),
  };
}

/** Tells reads that come at once from one that has to wait, with one timer for all of them. */
class Lull {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasCome = false;
  #wake: ((read?: Read) => void) | undefined;

  /** The read, or nothing if the timer comes first. */
  or(read: Promise<Read>): Promise<Read | undefined> {
    this.#timer ??= setTimeout(() => {
      this.#hasCome = true;
      this.#wake?.();
    });
    return new Promise((resolve, reject) => {
      this.#wake = resolve;
      read.then(resolve, reject);
      if (this.#hasCome) resolve(undefined);
    });
  }

  reset(): void {
    clearTimeout(this.#timer);
    [this.#timer, this.#hasCome] = [undefined, false];
  }
}
