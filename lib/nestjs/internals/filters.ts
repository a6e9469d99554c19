// Guards and middleware throw where no interceptor sees it, and Nest gives an exception to just one
// filter, which may be the user's. So the call that chooses that filter is watched.
import { ExceptionsHandler } from "@nestjs/core/exceptions/exceptions-handler.js";

const listeners = new WeakMap<object, (thrown: unknown) => void>();
let isWatching = false;

/** Calls `listener` with each exception of the adapter's requests, before any filter gets it. */
export function beforeFilters(adapter: object, listener: (thrown: unknown) => void): void {
  listeners.set(adapter, listener);
  if (isWatching) return;
  isWatching = true;

  const { prototype } = ExceptionsHandler;
  const next = Reflect.get(prototype, "next");
  prototype.next = function (this: ExceptionsHandler, thrown, host) {
    listeners.get(this["applicationRef"] as object)?.(thrown);
    return next.call(this, thrown, host);
  };
}
