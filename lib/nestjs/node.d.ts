// Node's own types would let Node's globals into the rest of the library, which must not use them.
declare module "node:async_hooks" {
  export class AsyncLocalStorage<T> {
    getStore(): T | undefined;
    run<Result>(store: T, action: () => Result): Result;
  }
}

declare module "node:module" {
  export function createRequire(path: string): {
    readonly cache: Record<string, { readonly exports?: unknown } | undefined>;
  };
}
