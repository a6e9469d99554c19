import { type JsonSchema, mapSubschemas, type SchemaTarget } from "../../json/schema.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import type { TypeLike } from "../../model/type.js";
import { DIALECTS } from "../../schema/dialects.js";

const PATH = DIALECTS["openapi-3.0"].sharedPath;
const REFERENCES = new RegExp(`(?<="${PATH})[^"]+`, "g");

/** The named schemas of one document. */
export class Components {
  readonly #target: SchemaTarget;
  readonly #definitions: Record<string, unknown>;

  /** @param taken The schemas that Swagger has made, whose names stay theirs. */
  constructor(
    private readonly mapper: JsonMapper,
    version: string,
    private readonly taken: Readonly<Record<string, unknown>>,
  ) {
    this.#target = version.startsWith("3.0") ? "openapi-3.0" : "draft-2020-12";
    this.#definitions = { ...taken };
  }

  schemaOf(io: "input" | "output", type: TypeLike, groups?: readonly string[]): JsonSchema {
    const options = { target: this.#target, definitions: this.#definitions, io, groups };
    return this.#relocate(this.mapper.jsonSchema(type, options));
  }

  /** What a schema refers to, or else the schema itself. */
  resolve(schema: JsonSchema): JsonSchema {
    const { $ref } = (schema.allOf as JsonSchema[] | undefined)?.[0] ?? schema;
    return typeof $ref === "string" ? this.#named($ref.slice(PATH.length)) : schema;
  }

  /** The schemas that a document reaches. The class of a query is spread into parameters. */
  usedBy(document: object): Record<string, JsonSchema> {
    const used = new Map<string, JsonSchema>();
    const holders = [document];
    for (const holder of holders) {
      for (const name of JSON.stringify(holder).match(REFERENCES) ?? []) {
        if (used.has(name) || name in this.taken || !(name in this.#definitions)) continue;
        const schema = this.#named(name);
        used.set(name, schema);
        holders.push(schema);
      }
    }
    return Object.fromEntries(used);
  }

  #named(name: string): JsonSchema {
    return this.#relocate(this.#definitions[name] as JsonSchema);
  }

  /** From 3.1, OpenAPI has the keywords of draft 2020-12, but still its own place for schemas. */
  #relocate(schema: JsonSchema): JsonSchema {
    const moved = mapSubschemas(schema, (part) => this.#relocate(part));
    if (typeof schema.$ref !== "string") return moved;
    return { ...moved, $ref: schema.$ref.replace(DIALECTS[this.#target].sharedPath, PATH) };
  }
}
