// What the mapper remembers about a value. It is a symbol property that is not enumerable, since a
// WeakMap would not know the value behind a Proxy, such as Vue's `reactive`.
import { shared } from "../model/registry.js";

type Attachments = Record<symbol, unknown>;

/** A frozen value takes no property, so its attachments are held beside it. */
function besideFrozen(): WeakMap<object, Attachments> {
  return shared("attachments", () => new WeakMap<object, Attachments>());
}

export function attach(owner: object, name: symbol, value: unknown): void {
  if (Object.isExtensible(owner)) {
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  } else {
    besideFrozen().set(owner, { ...besideFrozen().get(owner), [name]: value });
  }
}

export function attachedTo(owner: object, name: symbol): unknown {
  const beside = Object.isExtensible(owner) ? undefined : besideFrozen().get(owner);
  if (beside && name in beside) return beside[name];
  // By its descriptor, which a Proxy neither wraps nor tracks.
  return Object.getOwnPropertyDescriptor(owner, name)?.value;
}

const ITSELF = Symbol.for("classlike.itself");

/** Marks a value that all documents share, such as a member of an `@EnumLike()` class. */
export function markConstant(value: object): void {
  attach(value, ITSELF, value);
}

/** The marked value that this one is, or is a Proxy of. */
export function constantBehind(value: unknown): unknown {
  return typeof value === "object" && value !== null ? attachedTo(value, ITSELF) : undefined;
}
