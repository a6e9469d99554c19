import { nestStreamsIterables } from "../internals/platform.js";

/** An async generator, a cursor or a stream of objects. Not a stream of bytes, nor a promise. */
function isAsyncItems(value: unknown): value is AsyncIterable<unknown> {
  if (typeof value !== "object" || value === null || !(Symbol.asyncIterator in value)) return false;
  return !("then" in value) && Reflect.get(value, "readableObjectMode") !== false;
}

/** Whether Nest will send this result item by item. */
export function isStreamed(value: unknown): value is AsyncIterable<unknown> {
  return nestStreamsIterables && isAsyncItems(value);
}

/** The items of any iterable as an array, or a promise of one. Any other value is returned. */
export function toArray(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  return isAsyncItems(value) && !isStreamed(value) ? collect(value) : value;
}

async function collect(source: AsyncIterable<unknown>): Promise<unknown[]> {
  const items: unknown[] = [];
  for await (const item of source) items.push(item);
  return items;
}

/** Text and bytes are pieces of the body as they are. */
function isChunk(item: unknown): boolean {
  return typeof item === "string" || ArrayBuffer.isView(item) || item instanceof ArrayBuffer;
}

/** No generator, since one that is stopped before its first item would leave the source open. */
export function mapItems(
  source: AsyncIterable<unknown>,
  map: (item: unknown) => unknown,
): AsyncIterableIterator<unknown> {
  let iterator: AsyncIterator<unknown> | undefined;
  const open = () => (iterator ??= source[Symbol.asyncIterator]());
  const close = async (): Promise<IteratorResult<unknown>> => {
    (source as { destroy?: () => void }).destroy?.();
    await open().return?.();
    return { done: true, value: undefined };
  };
  const next = async (): Promise<IteratorResult<unknown>> => {
    const result = await open().next();
    try {
      return result.done || isChunk(result.value) ? result : { value: map(result.value) };
    } catch (thrown) {
      await close();
      throw thrown;
    }
  };
  const mapped = { next, return: close, [Symbol.asyncIterator]: () => mapped };
  return mapped;
}
