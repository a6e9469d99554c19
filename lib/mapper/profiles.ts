import type { Compile } from "../codec/scope.js";
import type { Direction } from "../codec/walk.js";
import { Resolver } from "../linker/resolver.js";
import { assertOptions, type OptionRule } from "../model/option-rules.js";
import type { MapperOptions, ReadOptions, WriteOptions } from "./options.js";

// Groups may come from a request, so their combinations must not fill the memory.
const MAX_PROFILES = 64;

/** A mapper's resolvers in one direction: one for each combination of options that calls use. */
export class Profiles {
  readonly #usual: Resolver;
  readonly #others = new Map<string, Resolver>();

  constructor(
    direction: Direction,
    { naming, unknownKeys, omitNull, coerce, inject }: MapperOptions,
    compile?: Compile,
  ) {
    this.#usual = new Resolver({
      direction,
      naming,
      unknownKeys: unknownKeys ?? "ignore",
      omitNull: direction === "write" && omitNull === true,
      coerce: direction === "read" && coerce === true,
      groups: [],
      inject,
      compile,
    });
  }

  resolverFor(
    options: (ReadOptions & WriteOptions) | undefined,
    rules: Record<string, OptionRule>,
  ): Resolver {
    return options === undefined ? this.#usual : this.#resolverWith(options, rules);
  }

  #resolverWith(options: ReadOptions & WriteOptions, rules: Record<string, OptionRule>): Resolver {
    assertOptions("the call", options, rules);
    const usual = this.#usual.profile;
    const { coerce = usual.coerce, omitNull = usual.omitNull, groups = [] } = options;
    if (coerce === usual.coerce && omitNull === usual.omitNull && groups.length === 0)
      return this.#usual;

    const sorted = [...new Set(groups)].sort();
    const key = JSON.stringify([coerce, omitNull, sorted]);
    let resolver = this.#others.get(key);
    if (!resolver) {
      const [oldest = ""] = this.#others.keys();
      if (this.#others.size >= MAX_PROFILES) this.#others.delete(oldest);
      this.#others.set(
        key,
        (resolver = new Resolver({ ...usual, coerce, omitNull, groups: sorted })),
      );
    }
    return resolver;
  }
}
