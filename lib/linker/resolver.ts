import type { Codec } from "../codec/codec.js";
import type { Profile } from "../codec/scope.js";
import { throwMistakes } from "../errors/definition-error.js";
import { dynamic } from "../types/dynamic.js";
import { type Linking, LinkScope } from "./link-scope.js";

/** Turns types into codecs for one profile, and remembers them for as long as the types live. */
export class Resolver {
  readonly #codecs = new WeakMap<object, Codec>();
  readonly #lists = new WeakMap<object, Codec>();
  #dynamic: Codec | undefined;

  constructor(readonly profile: Profile) {}

  readonly resolve = (type: unknown): Codec =>
    this.#codecs.get(type as object) ?? this.#resolveList(type) ?? this.#link(type);

  /** The codec that a value's own class selects. */
  codecOf(value: unknown): Codec {
    const codec = (this.#dynamic ??= this.resolve(dynamic));
    const isObject = typeof value === "object" && value !== null;
    return isObject && codec.shape?.kind === "dynamic" ? codec.shape.codecFor(value) : codec;
  }

  /** `[X]` is a new array at each call, so it is remembered by its item. */
  #resolveList(type: unknown): Codec | undefined {
    const item: unknown = Array.isArray(type) && type.length === 1 ? type[0] : undefined;
    if (Object(item) !== item) return undefined;
    let codec = this.#lists.get(item as object);
    if (!codec) this.#lists.set(item as object, (codec = this.#link(type)));
    return codec;
  }

  /** Resolves all that a type reaches. Nothing is remembered unless all of it is sound. */
  #link(type: unknown): Codec {
    const linking: Linking = {
      profile: this.profile,
      resolveLater: this.resolve,
      finished: this.#codecs,
      fresh: new Map(),
      open: new Map(),
      fieldTasks: [],
      keyTasks: [],
      mistakes: [],
    };
    const codec = new LinkScope(linking, "The type", [], []).resolve(type);
    // A task may add tasks, which these loops also reach.
    for (const task of linking.fieldTasks) task();
    for (const task of linking.keyTasks) task();

    throwMistakes(linking.mistakes);
    for (const [key, each] of linking.fresh) this.#codecs.set(key, each);
    return codec;
  }
}
