import type { Codec, ObjectSource } from "../codec/codec.js";
import type { VariantCodec } from "../codec/patching.js";
import {
  MISTAKEN,
  MISTAKEN_TYPE,
  type Profile,
  type Scope,
  type TypeDefinition,
} from "../codec/scope.js";
import type { Mistake } from "../errors/definition-error.js";
import { describeThrown } from "../errors/describe.js";
import { findOptionProblems, type OptionRule, statedOptions } from "../model/option-rules.js";
import { type Class, isClass, isThunk, isType, nameOf } from "../model/type.js";
import { arrayCodec } from "../types/array.js";
import { classCodec, refuseType } from "../types/classes.js";
import { coerced } from "../types/coercion.js";
import { objectCodec } from "../types/object/codec.js";
import { layOutInputRules } from "../types/object/input-rules.js";
import { layOutKeys } from "../types/object/key-tree.js";
import { layOutFields } from "../types/object/layout.js";
import { withFastPath } from "./fast-path.js";

/** The state of resolving one type and all that it reaches. */
export interface Linking {
  readonly profile: Profile;
  readonly resolveLater: (type: unknown) => Codec;
  readonly finished: WeakMap<object, Codec>;
  readonly fresh: Map<object, Codec>;
  /** The `() => X` types being resolved, each with a stand-in for uses of itself. */
  readonly open: Map<object, Codec>;
  readonly fieldTasks: (() => void)[];
  /** Run last, since a flattened class brings its fields' keys to its parent. */
  readonly keyTasks: (() => void)[];
  readonly mistakes: Mistake[];
}

// A class such as `Nest<T> { inner: Nest<T[]> }` would otherwise be instantiated for ever.
const MAX_GENERIC_NESTING = 6;

// Stated, so that neither is looked up on `Object.prototype`.
const NO_EXTRAS = { view: undefined, tags: undefined };

const thunkResults = new WeakMap<object, unknown>();
const pairs = new WeakMap<object, WeakMap<object, object>>();

/** One object for each combination of a type and its arguments, to key caches with. */
function identityOf(type: object, args: readonly Codec[]): object {
  return args.reduce((head: object, arg) => {
    const tails = pairs.get(head) ?? new WeakMap<object, object>();
    const pair = tails.get(arg) ?? {};
    pairs.set(head, tails.set(arg, pair));
    return pair;
  }, type);
}

export class LinkScope implements Scope {
  readonly profile: Profile;
  readonly resolveLater: (type: unknown) => Codec;
  #paramUses = 0;

  constructor(
    private readonly linking: Linking,
    private readonly where: string,
    private readonly args: readonly Codec[],
    /** The generic classes whose fields led here. */
    private readonly generics: readonly Class[],
  ) {
    this.profile = linking.profile;
    this.resolveLater = linking.resolveLater;
  }

  resolve(type: unknown): Codec {
    if (isClass(type)) return this.instantiate(type, []);
    if (Array.isArray(type) && type.length === 1) {
      // `[X]` is a new array at each call, so it is remembered by its item.
      const item = this.resolve(type[0]);
      return this.#remember(identityOf(Array, [item]), () => this.#finished(arrayCodec(item)));
    }
    if (isThunk(type)) return this.#resolveOnce(type, () => this.#resolveThunk(type));
    if (!isType(type)) return refuseType(type, this);
    return this.#resolveOnce(type, () => this.#finished((type as TypeDefinition).resolve(this)));
  }

  unwrap(type: unknown): unknown {
    if (!isThunk(type)) return type;
    try {
      // One result for each function, since its identity is what ends a recursion.
      const result = thunkResults.get(type) ?? type();
      thunkResults.set(type, result);
      return result;
    } catch (thrown) {
      this.mistake(
        `The function that gives the type threw: ${describeThrown(thrown)}`,
        "Use the mapper only once the class that it names is defined.",
      );
      return MISTAKEN_TYPE;
    }
  }

  instantiate(type: Class<object>, args: readonly Codec[]): Codec {
    return this.#remember(identityOf(type, args), () => {
      if (this.generics.filter((each) => each === type).length > MAX_GENERIC_NESTING) {
        return this.mistake(
          `${nameOf(type)} refers to itself with ever larger type arguments.`,
          "Pass t.param on unchanged where a generic class refers to itself.",
        );
      }
      const generics = args.length > 0 ? [...this.generics, type] : [];
      const scope = new LinkScope(this.linking, this.where, args, generics);
      return this.#finished(classCodec(type, args, scope));
    });
  }

  param(index: number): Codec {
    this.#paramUses++;
    // A value written with no type gives one argument, which stands for all.
    const bound = this.args[0]?.shape?.kind === "dynamic" ? this.args[0] : this.args[index];
    return (
      bound ??
      this.mistake(
        `Nothing is bound to t.param(${index}).`,
        "Use the class through t.generic(Class, …), with a type for each t.param.",
      )
    );
  }

  object(source: ObjectSource): Codec {
    const { linking } = this;
    const { model, args } = source;
    const scopeOf = (member?: string) => {
      const where = member === undefined ? model.name : `${model.name}.${member}`;
      return new LinkScope(linking, model.type ? where : this.where, args, this.generics);
    };
    const { codec, shape } = objectCodec({ ...NO_EXTRAS, ...source }, this.profile);
    linking.mistakes.push(...model.mistakes);
    linking.fieldTasks.push(() => layOutFields(shape, scopeOf));
    linking.keyTasks.push(() => layOutKeys(shape, scopeOf));
    linking.keyTasks.push(() => layOutInputRules(shape, scopeOf));
    return codec;
  }

  mistake(problem: string, fix: string): Codec {
    this.linking.mistakes.push({ where: this.where, problem, fix });
    return MISTAKEN;
  }

  options<Options>(
    owner: string,
    given: Options,
    rules: Record<string, OptionRule>,
  ): Options | undefined {
    const problems = findOptionProblems(owner, given, rules);
    for (const { problem, fix } of problems) this.mistake(problem, fix);
    return problems.length === 0 ? statedOptions(given, rules) : undefined;
  }

  #recall(key: object): Codec | undefined {
    return this.linking.finished.get(key) ?? this.linking.fresh.get(key);
  }

  #remember(key: object, build: () => Codec): Codec {
    const codec = this.#recall(key) ?? build();
    // Each field that uses a mistaken type should hear of it.
    if (codec !== MISTAKEN) this.linking.fresh.set(key, codec);
    return codec;
  }

  /** A type that uses no `t.param` has one codec, whichever generic class it is met in. */
  #resolveOnce(type: object, build: () => Codec): Codec {
    const unbound = this.#recall(type);
    if (unbound) return unbound;
    const boundKey = identityOf(type, this.args);
    const bound = this.#recall(boundKey);
    const usesBefore = bound ? this.#paramUses++ : this.#paramUses;
    const codec = bound ?? build();
    return this.#remember(this.#paramUses === usesBefore ? type : boundKey, () => codec);
  }

  #resolveThunk(thunk: () => unknown): Codec {
    const key = identityOf(thunk, this.args);
    const placeholder = this.linking.open.get(key);
    if (placeholder) {
      // It may turn out to use a `t.param`.
      this.#paramUses++;
      return placeholder;
    }
    const standIn: VariantCodec = {
      name: "Recursive",
      read: (json, walk, depth) => target.read(json, walk, depth),
      write: (value, walk, depth) => target.write(value, walk, depth),
      parts: () => [target],
      alternatives: () => [target],
      describe: (describer) =>
        describer.refer(target, { name: "Recursive" }, () => describer.of(target)),
      patchVariant: (current, patch, { apply }, depth) => apply(target, current, patch, depth),
    };
    this.linking.open.set(key, standIn);
    const target = this.resolve(this.unwrap(thunk));
    this.linking.open.delete(key);
    return target;
  }

  #finished(codec: Codec): Codec {
    return coerced(withFastPath(codec, this.profile), this.profile);
  }
}
