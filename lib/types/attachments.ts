// What the mapper remembers about a value. It is a symbol property that is not enumerable, since a
// WeakMap would not know the value behind a Proxy, such as Vue's `reactive`.
import { shared } from "../model/registry.js";

type Attachments = Record<symbol, unknown>;

interface Frozen {
  attachments?: WeakMap<object, Attachments>;
}

let frozen: Frozen | undefined;

/** A frozen value takes no property, so its attachments are held beside it. */
function besideFrozen(): Frozen {
  return (frozen ??= shared<Frozen>("frozen", () => ({ attachments: undefined })));
}

export function attach(owner: object, name: symbol, value: unknown): void {
  if (Object.isExtensible(owner)) {
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  } else {
    const attachments = (besideFrozen().attachments ??= new WeakMap<object, Attachments>());
    attachments.set(owner, { ...attachments.get(owner), [name]: value });
  }
}

/** If the owner is a Proxy, an object that this gives may be one too. */
export function attachedTo(owner: object, name: symbol): unknown {
  const beside = besideFrozen().attachments?.get(owner);
  return (beside && name in beside ? beside : (owner as Attachments))[name];
}

/** As `attachedTo`, but the very object: a Proxy does not wrap what a descriptor holds. */
export function originalAttachedTo(owner: object, name: symbol): unknown {
  const value = attachedTo(owner, name);
  return value && (Object.getOwnPropertyDescriptor(owner, name)?.value ?? value);
}

const ITSELF = Symbol.for("classlike.itself");

/** Marks a value that all documents share, such as a member of an `@EnumLike()` class. */
export function markConstant(value: object): void {
  attach(value, ITSELF, value);
}

/** The marked value that this one is, or is a Proxy of. */
export function constantBehind(value: unknown): unknown {
  return typeof value === "object" && value !== null
    ? originalAttachedTo(value, ITSELF)
    : undefined;
}
