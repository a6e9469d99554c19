import type { Codec } from "../codec/codec.js";
import { compile } from "../compiler/compile.js";
import { MappingError } from "../errors/mapping-error.js";
import type { JsonSchema } from "../json/schema.js";
import type { JsonValue } from "../json/value.js";
import type { OptionRule } from "../model/option-rules.js";
import type { Infer, TypeLike } from "../model/type.js";
import { patch } from "../patch/run.js";
import type { StandardSchema } from "../schema/standard-schema.js";
import { type JsonText, parseText } from "../text/parse.js";
import { parseItems } from "../text/stream/parse.js";
import type { StreamSource } from "../text/stream/source.js";
import { type ByteStream, stringifyItems } from "../text/stream/stringify.js";
import { writeBytes, writeText } from "../text/stringify.js";
import { QuickWalk } from "../walker/quick-walk.js";
import { read, write } from "../walker/run.js";
import {
  checkMapperOptions,
  limitsOf,
  type MapperOptions,
  READ_OPTIONS,
  type ReadOptions,
  TEXT_OPTIONS,
  type TextOptions,
  withServicesKept,
  WRITE_OPTIONS,
  type WriteOptions,
} from "./options.js";
import { Profiles } from "./profiles.js";
import { type SchemaOptions, Schemas } from "./schemas.js";
import {
  PARSE_STREAM_OPTIONS,
  type ParseStreamOptions,
  STRINGIFY_STREAM_OPTIONS,
  type StringifyStreamOptions,
} from "./stream-options.js";

/** What the `try` forms return in place of throwing a `MappingError`. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: MappingError };

/** Maps JSON to checked instances and back. Keep one: it remembers the code that it generates. */
export class JsonMapper {
  readonly #readers: Profiles;
  readonly #writers: Profiles;
  readonly #schemas: Schemas;
  readonly #walk: QuickWalk;
  readonly #textWalk: QuickWalk;

  constructor(options: MapperOptions = {}) {
    checkMapperOptions(options);
    const settings = {
      limits: limitsOf(options),
      compiles: options.compile !== false,
    };
    const shared = withServicesKept(options);
    this.#readers = new Profiles("read", shared, compile);
    this.#writers = new Profiles("write", shared, compile);
    this.#schemas = new Schemas(this.#readers, this.#writers);
    this.#walk = new QuickWalk({ ...settings, forText: false });
    this.#textWalk = new QuickWalk({ ...settings, forText: true });
  }

  /** Parsed JSON to checked instances. The input is never changed. */
  fromJSON<const X extends TypeLike>(type: X, json: unknown, options?: ReadOptions): Infer<X> {
    return read(this.#reader(type, options), json, this.#walk) as Infer<X>;
  }

  /** `fromJSON`, with bad data as a result. A `DefinitionError` is still thrown. */
  tryFromJSON<const X extends TypeLike>(
    type: X,
    json: unknown,
    options?: ReadOptions,
  ): Result<Infer<X>> {
    return toResult(() => this.fromJSON(type, json, options));
  }

  /** Instances to plain JSON. Without a type, each value's own class decides. */
  toJSON(value: unknown, type?: TypeLike, options?: WriteOptions): JsonValue {
    return write(this.#writer(value, type, options, WRITE_OPTIONS), value, this.#walk) as JsonValue;
  }

  /** JSON text, or its bytes, to checked instances. */
  parse<const X extends TypeLike>(type: X, text: JsonText, options?: ReadOptions): Infer<X> {
    return parseText(this.#reader(type, options), text, this.#walk) as Infer<X>;
  }

  /** `parse`, with bad text or data as a result. A `DefinitionError` is still thrown. */
  tryParse<const X extends TypeLike>(
    type: X,
    text: JsonText,
    options?: ReadOptions,
  ): Result<Infer<X>> {
    return toResult(() => this.parse(type, text, options));
  }

  /** Instances to JSON text. */
  stringify(value: unknown, type?: TypeLike, options?: TextOptions): string {
    const codec = this.#writer(value, type, options, TEXT_OPTIONS);
    return writeText(codec, value, this.#textWalk, options?.indent);
  }

  /** Instances to JSON text in UTF-8. The bytes are the caller's to keep. */
  toBytes(value: unknown, type?: TypeLike, options?: TextOptions): Uint8Array<ArrayBuffer> {
    const codec = this.#writer(value, type, options, TEXT_OPTIONS);
    return writeBytes(codec, value, this.#textWalk, options?.indent);
  }

  /**
   * The items of a JSON array or of JSON Lines, one instance at a time. `type` is that of one item.
   * The source is closed when the iteration ends, for whatever reason.
   */
  parseStream<const X extends TypeLike>(
    type: X,
    source: StreamSource<JsonText> | JsonText,
    options?: ParseStreamOptions,
  ): AsyncIterableIterator<Infer<X>> {
    const codec = this.#readers.resolverFor(options, PARSE_STREAM_OPTIONS).resolve(type);
    return parseItems(codec, source, this.#walk, options) as AsyncIterableIterator<Infer<X>>;
  }

  /** Items to a JSON array or to JSON Lines, as fast as it is read. `type` is that of one item. */
  stringifyStream(
    items: StreamSource<unknown>,
    type?: TypeLike,
    options?: StringifyStreamOptions,
  ): ByteStream {
    const resolver = this.#writers.resolverFor(options, STRINGIFY_STREAM_OPTIONS);
    const codec = type === undefined ? undefined : resolver.resolve(type);
    const codecOf = (item: unknown) => codec ?? resolver.codecOf(item);
    return stringifyItems(codecOf, items, this.#textWalk, options);
  }

  /**
   * Applies a JSON Merge Patch (RFC 7396): all of it, or none and a `MappingError`. Returns the
   * instance, changed in place, or a new one if its class has `create` or its tag changes.
   */
  patch<T extends object>(
    instance: T,
    changes: unknown,
    type?: TypeLike,
    options?: ReadOptions,
  ): T {
    const resolver = this.#readers.resolverFor(options, READ_OPTIONS);
    const codec = type === undefined ? resolver.codecOf(instance) : resolver.resolve(type);
    return patch(codec, instance, changes, this.#walk) as T;
  }

  /** The JSON Schema of what this mapper reads as the type, or writes for it. */
  jsonSchema(type: TypeLike, options: SchemaOptions = {}): JsonSchema {
    return this.#schemas.of(type, options);
  }

  /** The type as a Standard Schema, for Hono, tRPC, Nest and any other library that takes one. */
  schema<const X extends TypeLike>(type: X, options?: ReadOptions): StandardSchema<Infer<X>> {
    const validate = (json: unknown) => {
      const result = this.tryFromJSON(type, json, options);
      return result.ok ? { value: result.value } : { issues: result.error.issues };
    };
    const jsonSchema = this.#schemas.standardOf(type, options?.groups);
    return { "~standard": { version: 1, vendor: "classlike", validate, jsonSchema } };
  }

  #reader(type: TypeLike, options: ReadOptions | undefined): Codec {
    return this.#readers.resolverFor(options, READ_OPTIONS).resolve(type);
  }

  #writer(
    value: unknown,
    type: TypeLike | undefined,
    options: WriteOptions | undefined,
    rules: Record<string, OptionRule>,
  ): Codec {
    const resolver = this.#writers.resolverFor(options, rules);
    return type === undefined ? resolver.codecOf(value) : resolver.resolve(type);
  }
}

function toResult<T>(action: () => T): Result<T> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (error instanceof MappingError) return { ok: false, error };
    throw error;
  }
}
