import type { Codec } from "../codec/codec.js";
import type { Compile } from "../codec/scope.js";
import type { JsonValue } from "../json/value.js";
import type { OptionRule } from "../model/option-rules.js";
import type { TypeLike } from "../model/type.js";
import { QuickWalk } from "../walker/quick-walk.js";
import { read, write } from "../walker/run.js";
import { formToJson, isFormData } from "./form-data.js";
import {
  checkMapperOptions,
  limitsOf,
  type MapperOptions,
  READ_OPTIONS,
  type ReadOptions,
  withServicesKept,
  WRITE_OPTIONS,
  type WriteOptions,
} from "./options.js";
import { Profiles } from "./profiles.js";

/**
 * What every mapper is built on: its options, its codecs, and the mapping of values. It imports no
 * compiler, text, schema or patch code, so a bundle pays for those only with a mapper that has them.
 */
export class MapperCore {
  readonly readers: Profiles;
  readonly writers: Profiles;
  readonly walk: QuickWalk;
  readonly textWalk: QuickWalk;
  readonly #coerce: MapperOptions["coerce"];

  constructor(options: MapperOptions, compile?: Compile) {
    checkMapperOptions(options);
    const settings = {
      limits: limitsOf(options),
      compiles: compile !== undefined && options.compile !== false,
      message: options.message,
    };
    const shared = withServicesKept(options);
    this.#coerce = options.coerce;
    this.readers = new Profiles("read", shared, compile);
    this.writers = new Profiles("write", shared, compile);
    this.walk = new QuickWalk({ ...settings, forText: false });
    this.textWalk = new QuickWalk({ ...settings, forText: true });
  }

  fromJSON(type: TypeLike, json: unknown, options: ReadOptions | undefined): unknown {
    const codec = this.reader(type, options);
    return read(codec, this.input(codec, json, options), this.walk);
  }

  /** The JSON that a call was given, which under `coerce: "form"` may be a form's entries. */
  input(codec: Codec, given: unknown, options: ReadOptions | undefined): unknown {
    if ((options?.coerce ?? this.#coerce) !== "form" || !isFormData(given)) return given;
    return formToJson(given, `Cannot read ${codec.name}`, this.walk);
  }

  toJSON(value: unknown, type: TypeLike | undefined, options: WriteOptions | undefined): JsonValue {
    return write(this.writer(value, type, options, WRITE_OPTIONS), value, this.walk) as JsonValue;
  }

  reader(type: TypeLike, options: ReadOptions | undefined): Codec {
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
}
