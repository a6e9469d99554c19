const MAP_WRITERS = ["set", "delete", "clear"];
const ARRAY_WRITERS = ["push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill"];

/**
 * Calls `onWrite` whenever a method changes this map or array, or one that is or comes to be in it.
 * The collection is altered, not wrapped, since whoever put it there may write to it again.
 */
export function watch<T>(collection: T, onWrite: () => void): T {
  // Not `instanceof`: test runners put each file in a realm of its own.
  const isMap = Object.prototype.toString.call(collection) === "[object Map]";
  if (!isMap && !Array.isArray(collection)) return collection;
  const watched = collection as Map<unknown, unknown> | unknown[];

  for (const name of isMap ? MAP_WRITERS : ARRAY_WRITERS) {
    if (Object.hasOwn(watched, name)) return collection;
    const write = Reflect.get(watched, name) as (...args: unknown[]) => unknown;
    const value = (...args: unknown[]) => {
      for (const each of args) watch(each, onWrite);
      onWrite();
      return write.apply(watched, args);
    };
    Object.defineProperty(watched, name, { value, writable: true, configurable: true });
  }
  for (const each of watched.values()) watch(each, onWrite);
  return collection;
}
