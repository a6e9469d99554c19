import type { Codec } from "../codec/codec.js";
import { DEFAULT_LIMITS } from "../codec/limits.js";
import type { Coercion, Compile, Profile } from "../codec/scope.js";
import { type Direction, INVALID } from "../codec/walk.js";
import { type Dictionary, getKey } from "../json/value.js";
import { Resolver } from "../linker/resolver.js";
import { assertOptions, type OptionRule } from "../model/option-rules.js";
import { QuickWalk } from "../walker/quick-walk.js";
import type { MapperOptions, ReadOptions, WriteOptions } from "./options.js";

// Groups may come from a request, so their combinations must not fill the memory.
const MAX_PROFILES = 64;

/** A mapper's resolvers in one direction: one for each combination of options that calls use. */
export class Profiles {
  readonly #side: Profile["side"];
  readonly #usual: Resolver;
  readonly #others = new Map<string, Resolver>();

  constructor(
    direction: Direction,
    options: MapperOptions<Coercion>,
    private readonly compile?: Compile,
  ) {
    this.#side = options.side ?? "server";
    this.#usual = this.#resolver({
      direction,
      naming: options.naming,
      unknownKeys: options.unknownKeys ?? "ignore",
      omitNull: direction === "write" && options.omitNull === true,
      nullAsAbsent: options.nullAsAbsent === true,
      coerce: direction === "read" && (options.coerce ?? false),
      groups: [],
      inject: options.inject,
      probe,
    });
  }

  resolverFor(
    options: (ReadOptions<Coercion> & WriteOptions) | undefined,
    rules: Record<string, OptionRule>,
  ): Resolver {
    return options === undefined ? this.#usual : this.#resolverWith(options, rules);
  }

  #resolverWith(
    options: ReadOptions<Coercion> & WriteOptions,
    rules: Record<string, OptionRule>,
  ): Resolver {
    assertOptions("the call", options, rules);
    const usual = this.#usual.profile;
    const coerce = optionOf(options, "coerce") ?? usual.coerce;
    const omitNull = optionOf(options, "omitNull") ?? usual.omitNull;
    const groups = optionOf(options, "groups") ?? [];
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
        (resolver = this.#resolver({ ...usual, coerce, omitNull, groups: sorted })),
      );
    }
    return resolver;
  }

  /**
   * A form holds a request, so even a client reads it as a server would. It is small, and nearly
   * all of it is converted, so generated code would gain nothing.
   */
  #resolver(profile: Omit<Profile, "compile" | "side">): Resolver {
    const isForm = profile.coerce === "form";
    return new Resolver({
      ...profile,
      side: isForm ? "server" : this.#side,
      compile: isForm ? undefined : this.compile,
    });
  }
}

function probe(codec: Codec, json: unknown): unknown {
  try {
    return codec.read(json, new QuickWalk({ limits: DEFAULT_LIMITS, forText: false }), 1);
  } catch {
    // The type has a mistake, which is reported when linking ends.
    return INVALID;
  }
}

/** What `Object.prototype` has is no option. */
function optionOf<Options, Name extends keyof Options & string>(options: Options, name: Name) {
  return options[name] === undefined
    ? undefined
    : (getKey(options as Dictionary, name) as Options[Name]);
}
