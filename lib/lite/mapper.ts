import type { Coercion } from "../codec/scope.js";
import { print } from "../json/print.js";
import type { JsonValue } from "../json/value.js";
import { MapperCore } from "../mapper/core.js";
import type { FormValues } from "../mapper/form-values.js";
import {
  type MapperOptions,
  type ReadOptions,
  TEXT_OPTIONS,
  type TextOptions,
  type WriteOptions,
} from "../mapper/options.js";
import { type Result, toResult, toStandardResult } from "../mapper/result.js";
import type { Infer, TypeLike } from "../model/type.js";
import type { StandardSchema as WithJsonSchema } from "../schema/standard-schema.js";
import type { JsonText } from "../text/parse.js";
import { read, write } from "../walker/run.js";
import { textToJson } from "./text-to-json.js";

/** A Standard Schema (standardschema.dev), whose `validate` turns JSON into a `T`. */
export interface StandardSchema<T, Input = unknown> {
  readonly "~standard": Omit<WithJsonSchema<T, Input>["~standard"], "jsonSchema">;
}

/** Maps JSON to checked instances and back. It generates no code, and uses the built-in JSON. */
export class JsonMapper {
  readonly #core: MapperCore;

  constructor(options: MapperOptions<Coercion> & { readonly compile?: false } = {}) {
    this.#core = new MapperCore(options);
    if (options.compile) throw new TypeError("classlike/lite cannot compile. Remove that option.");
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

  /** JSON text, or its bytes in UTF-8, to checked instances. */
  parse<const X extends TypeLike>(
    type: X,
    text: JsonText,
    options?: ReadOptions<Coercion>,
  ): Infer<X> {
    const { walk } = this.#core;
    const codec = this.#core.reader(type, options);
    return read(codec, textToJson(codec, text, walk), walk) as Infer<X>;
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
    return print(write(codec, value, this.#core.textWalk) as JsonValue, options?.indent);
  }

  /** The type as a Standard Schema for a form library, which learns the form's fields from it. */
  schema<const X extends TypeLike, Values = FormValues<Infer<X>>>(
    type: X,
    options: ReadOptions<Coercion> & { readonly coerce: "form" },
  ): StandardSchema<Infer<X>, Values>;
  /** The type as a Standard Schema, for any library that takes one. */
  schema<const X extends TypeLike>(
    type: X,
    options?: ReadOptions<Coercion>,
  ): StandardSchema<Infer<X>>;
  schema(type: TypeLike, options?: ReadOptions<Coercion>): StandardSchema<unknown> {
    const validate = (json: unknown) => toStandardResult(this.tryFromJSON(type, json, options));
    return { "~standard": { version: 1, vendor: "classlike", validate } };
  }
}
