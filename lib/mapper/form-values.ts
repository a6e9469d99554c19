import type { Fields } from "../model/type.js";

/** What a form holds for a `T`: any field may be left out, and any value may still be text. */
export type FormValues<T> = { [Member in keyof Fields<T>]?: FormValue<Fields<T>[Member]> };

/** What a form holds for one field. */
export type FormValue<T> = unknown extends T
  ? T
  : T extends string | number | boolean | Date | null | undefined
    ? T | string
    : T extends bigint | Uint8Array | { toJSON(): string }
      ? string
      : T extends ReadonlyMap<unknown, infer Value>
        ? Record<string, FormValue<Value>>
        : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
          ? FormValue<Item>[]
          : FormValues<T>;
