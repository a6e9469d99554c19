const proxies = new WeakMap<object, object>();

/** Like Vue's function of this name, it wraps ordinary objects and arrays at every depth. */
export function reactive<T>(value: T): T {
  const isOrdinary = /^\[object (Object|Array)]$/.test(Object.prototype.toString.call(value));
  if (!isOrdinary || !Object.isExtensible(value)) return value;
  const target = value as object;
  const get = (_: object, key: PropertyKey, receiver: unknown): unknown =>
    reactive(Reflect.get(target, key, receiver));
  if (!proxies.has(target)) proxies.set(target, new Proxy(target, { get }));
  return proxies.get(target) as T;
}
