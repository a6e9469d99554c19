import type { Coercion } from "../codec/scope.js";
import { compile } from "../compiler/compile.js";
import type { AnySchemaTarget, JsonSchema } from "../json/schema.js";
import type { JsonValue } from "../json/value.js";
import type { Infer, TypeLike } from "../model/type.js";
import type { StandardSchema } from "../schema/standard-schema.js";
import { type JsonText, parseText } from "../text/parse.js";
import { parseItems } from "../text/stream/parse.js";
import type { StreamSource } from "../text/stream/source.js";
import { type ByteStream, stringifyItems } from "../text/stream/stringify.js";
import { writeBytes, writeText } from "../text/stringify.js";
import { Skipping } from "../walker/skipping.js";
import { MapperCore } from "./core.js";
import type { FormValues } from "./form-values.js";
import {
  type MapperOptions,
  type ReadOptions,
  TEXT_OPTIONS,
  type TextOptions,
  type WriteOptions,
} from "./options.js";
import { patchWith } from "./patch.js";
import { prepare } from "./prepare.js";
import { type Result, toResult, toStandardResult } from "./result.js";
import { type SchemaOptions, Schemas } from "./schemas.js";
import {
  PARSE_STREAM_OPTIONS,
  type ParseStreamOptions,
  STRINGIFY_STREAM_OPTIONS,
  type StringifyStreamOptions,
} from "./stream-options.js";

/** Maps JSON to checked instances and back. Keep one: it remembers the code that it generates. */
export class JsonMapper {
  readonly #core: MapperCore;
  #madeSchemas: Schemas | undefined;

  constructor(options: MapperOptions<Coercion> = {}) {
    this.#core = new MapperCore(options, { compile, Skipping });
  }

  /** Made at first use, so that a mapper with no use for schemas does not load their code. */
  get #schemas(): Schemas {
    return (this.#madeSchemas ??= new Schemas(this.#core.readers, this.#core.writers));
  }

  /** Parsed JSON to checked instances. The input is never changed. */
  fromJSON<const X extends TypeLike>(
    type: X,
    json: unknown,
    options?: ReadOptions<Coercion>,
  ): Infer<X> {
    return this.#core.fromJSON(type, json, options) as Infer<X>;
  }

  /** `fromJSON`, with bad data as a result. A `DefinitionError` is still thrown. */
  tryFromJSON<const X extends TypeLike>(
    type: X,
    json: unknown,
    options?: ReadOptions<Coercion>,
  ): Result<Infer<X>> {
    return this.#core.tryFromJSON(type, json, options) as Result<Infer<X>>;
  }

  /** Instances to plain JSON. Without a type, each value's own class decides. */
  toJSON(value: unknown, type?: TypeLike, options?: WriteOptions): JsonValue {
    return this.#core.toJSON(value, type, options);
  }

  /** JSON text, or its bytes, to checked instances. */
  parse<const X extends TypeLike>(
    type: X,
    text: JsonText,
    options?: ReadOptions<Coercion>,
  ): Infer<X> {
    return parseText(this.#core.reader(type, options), text, this.#core.walk) as Infer<X>;
  }

  /** `parse`, with bad text or data as a result. A `DefinitionError` is still thrown. */
  tryParse<const X extends TypeLike>(
    type: X,
    text: JsonText,
    options?: ReadOptions<Coercion>,
  ): Result<Infer<X>> {
    return toResult(() => this.parse(type, text, options));
  }

  /** Instances to JSON text. */
  stringify(value: unknown, type?: TypeLike, options?: TextOptions): string {
    const codec = this.#core.writer(value, type, options, TEXT_OPTIONS);
    return writeText(codec, value, this.#core.textWalk, options?.indent);
  }

  /** Instances to JSON text in UTF-8. The bytes are the caller's to keep. */
  toBytes(value: unknown, type?: TypeLike, options?: TextOptions): Uint8Array<ArrayBuffer> {
    const codec = this.#core.writer(value, type, options, TEXT_OPTIONS);
    return writeBytes(codec, value, this.#core.textWalk, options?.indent);
  }

  /**
   * The items of a JSON array or of JSON Lines, one instance at a time. `type` is that of one item.
   * The source is closed when the iteration ends, for whatever reason.
   */
  parseStream<const X extends TypeLike>(
    type: X,
    source: StreamSource<JsonText> | JsonText,
    options?: ParseStreamOptions<Coercion>,
  ): AsyncIterableIterator<Infer<X>> {
    const codec = this.#core.readers.resolverFor(options, PARSE_STREAM_OPTIONS).resolve(type);
    return parseItems(codec, source, this.#core.walk, options) as AsyncIterableIterator<Infer<X>>;
  }

  /** Items to a JSON array or to JSON Lines, as fast as it is read. `type` is that of one item. */
  stringifyStream(
    items: StreamSource<unknown>,
    type?: TypeLike,
    options?: StringifyStreamOptions,
  ): ByteStream {
    const resolver = this.#core.writers.resolverFor(options, STRINGIFY_STREAM_OPTIONS);
    const codec = type === undefined ? undefined : resolver.resolve(type);
    const codecOf = (item: unknown) => codec ?? resolver.codecOf(item);
    return stringifyItems(codecOf, items, this.#core.textWalk, options);
  }

  /**
   * Applies a JSON Merge Patch (RFC 7396): all of it, or none and a `MappingError`. Returns the
   * instance, changed in place, or a new one if its class has `create` or its tag changes.
   */
  patch<T extends object>(
    instance: T,
    changes: unknown,
    type?: TypeLike,
    options?: ReadOptions<Coercion>,
  ): T {
    return patchWith(this.#core, instance, changes, type, options) as T;
  }

  /**
   * Finds the definition mistakes of these types, for reading and for writing, and generates all
   * their code now. Call it at start-up where code can only be generated then, as in a Worker.
   */
  prepare(...types: TypeLike[]): void {
    prepare(this.#core, types);
  }

  /** The JSON Schema of what this mapper reads as the type, or writes for it. */
  jsonSchema(type: TypeLike, options: SchemaOptions<AnySchemaTarget> = {}): JsonSchema {
    return this.#schemas.of(type, options);
  }

  /** The type as a Standard Schema for a form library, which learns the form's fields from it. */
  schema<const X extends TypeLike, Values = FormValues<Infer<X>>>(
    type: X,
    options: ReadOptions<Coercion> & { readonly coerce: "form" },
  ): StandardSchema<Infer<X>, Values>;
  /** The type as a Standard Schema, for Hono, tRPC, Nest and any other library that takes one. */
  schema<const X extends TypeLike>(
    type: X,
    options?: ReadOptions<Coercion>,
  ): StandardSchema<Infer<X>>;
  schema(type: TypeLike, options?: ReadOptions<Coercion>): StandardSchema<unknown> {
    const validate = (json: unknown) => toStandardResult(this.tryFromJSON(type, json, options));
    const jsonSchema = this.#schemas.standardOf(type, options?.groups);
    return { "~standard": { version: 1, vendor: "classlike", validate, jsonSchema } };
  }
}
