// What the mapper remembers about a value. It is a symbol property that is not enumerable, since a
// WeakMap would not know the value behind a Proxy, such as Vue's `reactive`.
import { shared } from "../model/registry.js";

/** Each value is behind a function, which no Proxy wraps, and no deep copy or freeze enters. */
type Attachments = Record<symbol, () => unknown>;

interface Frozen {
  attachments?: WeakMap<object, Attachments>;
}

let frozen: Frozen | undefined;

/** A frozen value takes no property, so its attachments are held beside it. */
function besideFrozen(): Frozen {
  return (frozen ??= shared<Frozen>("frozen", () => ({ attachments: undefined })));
}

export function attach(owner: object, name: symbol, value: unknown): void {
  const give = () => value;
  if (Object.isExtensible(owner)) {
    Object.defineProperty(owner, name, { value: give, writable: true, configurable: true });
  } else {
    const attachments = (besideFrozen().attachments ??= new WeakMap<object, Attachments>());
    attachments.set(owner, { ...attachments.get(owner), [name]: give });
  }
}

/** What is attached to the owner itself. Its prototype's attachments are another value's. */
export function attachedTo(owner: object, name: symbol): unknown {
  const beside = besideFrozen().attachments?.get(owner);
  const holder = beside && Object.hasOwn(beside, name) ? beside : (owner as Attachments);
  const give = holder[name];
  return typeof give === "function" && Object.hasOwn(holder, name) ? give() : undefined;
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
