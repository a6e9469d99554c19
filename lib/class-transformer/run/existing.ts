/**
 * What a `…FromExist` call maps the value at `key` into. Never a function or anything that a
 * prototype holds, since other objects share those.
 */
export function existingAt(holder: unknown, key: unknown): unknown {
  const name = typeof key === "symbol" ? key : String(key);
  if (name === "__proto__") return undefined;
  const value = (holder as Record<PropertyKey, unknown>)[name];
  if (typeof value === "function") return undefined;
  return typeof value === "object" && isShared(Object(holder) as object, name) ? undefined : value;
}

/** A getter is inherited too, but what it returns belongs to the instance. */
function isShared(holder: object, key: PropertyKey): boolean {
  for (let owner: object | null = holder; owner; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return owner !== holder && "value" in descriptor;
  }
  // Only a proxy has a value with no descriptor.
  return false;
}
