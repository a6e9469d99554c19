// Guards and middleware throw where no interceptor sees it, and Nest gives an exception to just one
// filter, which may be the user's. So the call that chooses that filter is watched.
import { ExceptionsHandler } from "@nestjs/core/exceptions/exceptions-handler.js";

export type Replace = (thrown: unknown) => unknown;

const replacers = new WeakMap<object, Replace>();
let isWatching = false;

/** Passes each exception of the adapter's requests through `replace`, before any filter gets it. */
export function beforeFilters(adapter: object, replace: Replace): void {
  replacers.set(adapter, replace);
  if (isWatching) return;
  isWatching = true;

  const { prototype } = ExceptionsHandler;
  const next = Reflect.get(prototype, "next");
  prototype.next = function (this: ExceptionsHandler, thrown, host) {
    const replace = replacers.get(this["applicationRef"] as object);
    return next.call(this, replace ? (replace(thrown) as Error) : thrown, host);
  };
}
