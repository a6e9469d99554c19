import {
  type AnySchemaTarget,
  isOpenApi,
  type JsonSchema,
  type SchemaTarget,
} from "../json/schema.js";
import { isJsonObject } from "../json/value.js";
import { assertOptions, oneOf, type OptionRules, rule } from "../model/option-rules.js";
import type { TypeLike } from "../model/type.js";
import { describe } from "../schema/describe.js";
import { DIALECTS } from "../schema/dialects.js";
import { sharing, standalone } from "../schema/document.js";
import { Names } from "../schema/names.js";
import type { StandardJsonSchema } from "../schema/standard-schema.js";
import { READ_OPTIONS, WRITE_OPTIONS, type WriteOptions } from "./options.js";
import type { Profiles } from "./profiles.js";

/** Options of `jsonSchema`. `Target` is what `target` may be. */
export interface SchemaOptions<Target extends AnySchemaTarget = SchemaTarget> extends WriteOptions {
  /** Default `"draft-2020-12"`. */
  readonly target?: Target;
  /** `"input"`, the default, describes the JSON that is read; `"output"`, the JSON that is written. */
  readonly io?: "input" | "output";
  /**
   * Where to add the schemas of classes, in place of embedding them. Give many calls the same
   * object, such as an OpenAPI document's `components.schemas`.
   */
  readonly definitions?: Record<string, unknown>;
}

const SCHEMA_OPTIONS: OptionRules<SchemaOptions<AnySchemaTarget>> = {
  ...WRITE_OPTIONS,
  target: oneOf(...Object.keys(DIALECTS)),
  io: oneOf("input", "output"),
  definitions: rule("an object", isJsonObject),
};

/** A mapper's JSON Schemas. */
export class Schemas {
  readonly #mergedNames = new Names();

  constructor(
    private readonly readers: Profiles,
    private readonly writers: Profiles,
  ) {}

  of(type: TypeLike, options: SchemaOptions<AnySchemaTarget>, names?: Names): JsonSchema {
    assertOptions("jsonSchema", options, SCHEMA_OPTIONS);
    const { target = "draft-2020-12", io = "input", groups, omitNull, definitions } = options;
    // A schema states the types that text is coerced to, as OpenAPI does for a query string.
    const resolver =
      io === "input"
        ? this.readers.resolverFor({ groups, coerce: false }, READ_OPTIONS)
        : this.writers.resolverFor({ groups, omitNull }, WRITE_OPTIONS);
    const root = describe(resolver.resolve(type), resolver.profile.direction, target);
    return definitions ? sharing(root, target, definitions) : standalone(root, target, names);
  }

  standardOf(type: TypeLike, groups: SchemaOptions["groups"]): StandardJsonSchema {
    const converter =
      (io: SchemaOptions["io"]) =>
      ({ target }: { target: string }) => {
        // Tools merge OpenAPI schemas into one document by name, so those must never clash.
        const names = isOpenApi(target) ? this.#mergedNames : undefined;
        return this.of(type, { target: target as AnySchemaTarget, io, groups }, names);
      };
    return { input: converter("input"), output: converter("output") };
  }
}
