// The decorators of the real class-transformer. It does not export its storage, it need not be
// installed, and a package manager may hide it from this library. So the storage is taken from
// the modules that are loaded, which finds each copy and loads none.
import { createRequire } from "node:module";
import type { Dictionary } from "../../json/value.js";
import { lineageOf } from "../../model/registry.js";
import type { Class } from "../../model/type.js";

const TABLES = {
  "@Exclude": "_excludeMetadatas",
  "@Expose": "_exposeMetadatas",
  "@Transform": "_transformMetadatas",
  "@Type": "_typeMetadatas",
} as const;

/** What one decorator recorded. On a class, it has no member. */
export interface TransformerEntry {
  readonly decorator: keyof typeof TABLES;
  readonly propertyName?: string;
  readonly options?: Readonly<Record<string, unknown>>;
  readonly typeFunction?: () => unknown;
}

type Recorded = Omit<TransformerEntry, "decorator">;
type Table = Map<unknown, Map<string | undefined, Recorded | Recorded[]>>;

const STORAGE_FILE = /[\\/]class-transformer[\\/]cjs[\\/]storage\.js$/;
/** Our own drop-in has the same tables. */
const DROP_IN_STORAGE = Symbol.for("classlike.class-transformer.storage");

/** The storages that are loaded now. */
export class TransformerStorage {
  readonly #tables: [TransformerEntry["decorator"], Table][];

  constructor() {
    // Any path gives the one cache, and this one is valid on every system.
    const { cache } = createRequire("file:///C:/");
    const ofPackages = Object.keys(cache)
      .filter((file) => STORAGE_FILE.test(file))
      .map((file) => (cache[file]?.exports as Dictionary | undefined)?.defaultMetadataStorage);
    const storages = new Set([...ofPackages, Reflect.get(globalThis, DROP_IN_STORAGE)]);
    this.#tables = [...storages].flatMap((storage) =>
      Object.entries(TABLES).flatMap(([decorator, name]) => {
        const table = (storage as Dictionary | undefined)?.[name];
        return table instanceof Map ? [[decorator, table] as never] : [];
      }),
    );
  }

  /** Each that has a decorator of its own. */
  get classes(): unknown[] {
    return [...new Set(this.#tables.flatMap(([, table]) => [...table.keys()]))];
  }

  /** Those of its ancestors too. */
  entriesOf(type: Class): TransformerEntry[] {
    return this.#tables.flatMap(([decorator, table]) =>
      [...inherited(table, type).values()].flat().map((entry) => ({ ...entry, decorator })),
    );
  }

  copy(source: Class, target: Class, keeps: (member: string) => boolean): void {
    const retarget = (entry: Recorded) => ({ ...entry, target });
    for (const [, table] of this.#tables) {
      const copies = inherited(table, target);
      for (const [member, entry] of inherited(table, source)) {
        if (member !== undefined && !keeps(member)) continue;
        copies.set(member, Array.isArray(entry) ? entry.map(retarget) : retarget(entry));
      }
      if (copies.size > 0) table.set(target, copies);
    }
  }
}

/** Those of a `@Type`: what its function gives, and the variants of its discriminator. */
export function classesNamedBy({ typeFunction, options }: TransformerEntry): unknown[] {
  const { subTypes = [] } = (options?.discriminator ?? {}) as { subTypes?: { value: unknown }[] };
  const variants = subTypes.map(({ value }) => value);
  try {
    return typeFunction ? [typeFunction(), ...variants].filter(Boolean) : [];
  } catch {
    // The function may need the data.
    return variants;
  }
}

function inherited(table: Table, type: Class): Map<string | undefined, Recorded | Recorded[]> {
  return new Map(lineageOf(type).flatMap((owner) => [...(table.get(owner) ?? [])]));
}
