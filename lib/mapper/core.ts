import type { Codec } from "../codec/codec.js";
import type { Coercion, Compile } from "../codec/scope.js";
import { INVALID } from "../codec/walk.js";
import { rewordAll } from "../errors/wording.js";
import { isFormData, type JsonValue } from "../json/value.js";
import type { OptionRule } from "../model/option-rules.js";
import type { TypeLike } from "../model/type.js";
import { QuickWalk } from "../walker/quick-walk.js";
import { explain, read, readQuickly, write } from "../walker/run.js";
import type { Skipping } from "../walker/skipping.js";
import { type Entries, formToJson } from "./form-data.js";
import {
  checkedMapperOptions,
  limitsOf,
  type MapperOptions,
  READ_OPTIONS,
  type ReadOptions,
  withServicesKept,
  WRITE_OPTIONS,
  type WriteOptions,
} from "./options.js";
import { Profiles } from "./profiles.js";
import { failure, type Result, toResult } from "./result.js";

/** What makes a mapper faster, and changes none of its results. */
export interface SpeedUps {
  readonly compile: Compile;
  readonly Skipping: typeof Skipping;
}

/**
 * What every mapper is built on: its options, its codecs, and the mapping of values. It imports no
 * compiler, text, schema or patch code, so a bundle pays for those only with a mapper that has them.
 */
export class MapperCore {
  readonly readers: Profiles;
  readonly writers: Profiles;
  readonly walk: QuickWalk;
  readonly textWalk: QuickWalk;
  readonly #coerce: Coercion | undefined;

  constructor(given: MapperOptions<Coercion>, speedUps?: SpeedUps) {
    const options = checkedMapperOptions(given);
    const compile = speedUps?.compile;
    const settings = {
      limits: limitsOf(options),
      compiles: compile !== undefined && options.compile !== false,
      message: options.message,
      Skipping: speedUps?.Skipping,
    };
    const shared = withServicesKept(options);
    this.#coerce = options.coerce;
    this.readers = new Profiles("read", shared, compile);
    this.writers = new Profiles("write", shared, compile);
    this.walk = new QuickWalk({ ...settings, forText: false });
    this.textWalk = new QuickWalk({ ...settings, forText: true });
  }

  fromJSON(type: TypeLike, json: unknown, options: ReadOptions<Coercion> | undefined): unknown {
    const codec = this.reader(type, options);
    return read(codec, this.input(codec, json, options), this.walk);
  }

  tryFromJSON(
    type: TypeLike,
    given: unknown,
    options: ReadOptions<Coercion> | undefined,
  ): Result<unknown> {
    if (this.#isForm(given, options)) return toResult(() => this.fromJSON(type, given, options));
    const codec = this.reader(type, options);
    const value = readQuickly(codec, given, this.walk);
    if (value !== INVALID) return { ok: true, value };
    const { result, issues } = explain(codec, "read", this.walk, codec.read, given);
    if (result !== INVALID) return { ok: true, value: result };
    return failure(`Cannot read ${codec.name}`, rewordAll(issues, this.walk.message));
  }

  /** The JSON that a call was given, which under `coerce: "form"` may be a form's entries. */
  input(codec: Codec, given: unknown, options: ReadOptions<Coercion> | undefined): unknown {
    if (!this.#isForm(given, options)) return given;
    return formToJson(given, `Cannot read ${codec.name}`, this.walk);
  }

  toJSON(value: unknown, type: TypeLike | undefined, options: WriteOptions | undefined): JsonValue {
    return write(this.writer(value, type, options, WRITE_OPTIONS), value, this.walk) as JsonValue;
  }

  reader(type: TypeLike, options: ReadOptions<Coercion> | undefined): Codec {
    return this.readers.resolverFor(options, READ_OPTIONS).resolve(type);
  }

  writer(
    value: unknown,
    type: TypeLike | undefined,
    options: WriteOptions | undefined,
    rules: Record<string, OptionRule>,
  ): Codec {
    const resolver = this.writers.resolverFor(options, rules);
    return type === undefined ? resolver.codecOf(value) : resolver.resolve(type);
  }

  #isForm(given: unknown, options: ReadOptions<Coercion> | undefined): given is Entries {
    return (options?.coerce ?? this.#coerce) === "form" && isFormData(given);
  }
}
