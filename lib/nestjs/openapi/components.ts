import type { Codec } from "../../codec/codec.js";
import { type JsonSchema, mapEntries, type AnySchemaTarget } from "../../json/schema.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import type { SchemaOptions } from "../../mapper/schemas.js";
import { nameOf, type TypeLike } from "../../model/type.js";
import { DIALECTS } from "../../schema/dialects.js";
import { asType, codecOf, codecsIn } from "../codecs.js";
import { apiSchemaOf } from "../internals/swagger.js";
import { annotate, annotationsOf, joinProse, type SchemaContext } from "./annotations.js";
import { mapReferences, namesReachedBy, SCHEMAS } from "./references.js";

export type Side = "input" | "output";

/** Until the document is finished, this tells our references from Swagger's to the same name. */
const OURS = "#/classlike/";

/** The named schemas of one document. */
export class Components implements SchemaContext {
  readonly #target: AnySchemaTarget;
  readonly #definitions: Record<string, JsonSchema>;
  readonly #annotated = new Set<string>();
  /** What `@ApiSchema({ name })` makes of our names. */
  readonly #renamed = new Map<string, string>();

  /** @param taken The schemas that Swagger has made, whose names stay theirs. */
  constructor(
    private readonly mapper: JsonMapper,
    version: string,
    private readonly taken: Readonly<Record<string, JsonSchema>>,
  ) {
    this.#target = version.startsWith("3.0") ? "openapi-3.0" : "openapi-3.1";
    this.#definitions = { ...taken };
  }

  schemaOf(io: Side, type: TypeLike, groups?: readonly string[]): JsonSchema {
    const options = { target: this.#target, definitions: this.#definitions, io, groups };
    const schema = this.mapper.jsonSchema(type, options);
    const root = codecOf(this.mapper, io === "input" ? "read" : "write", { type, groups });
    for (const codec of codecsIn(root)) this.#annotate(codec, options);
    return markAsOurs(schema);
  }

  /** A reference to the type. One that has no name of its own, such as an enum, gets this one. */
  referenceTo(io: Side, type: TypeLike, name: string): string {
    const schema = this.schemaOf(io, type);
    if (typeof schema.$ref === "string") return schema.$ref;
    this.#definitions[name] ??= mapReferences(schema, (each) => each.replace(OURS, SCHEMAS));
    return OURS + name;
  }

  /** What a schema refers to, or else the schema itself. */
  resolve(schema: JsonSchema): JsonSchema {
    const { $ref } = (schema.allOf as JsonSchema[] | undefined)?.[0] ?? schema;
    const named = typeof $ref === "string" && this.#definitions[$ref.slice(OURS.length)];
    return named ? markAsOurs(named) : schema;
  }

  /**
   * The document with its final references, and with the schemas that it or `extras` reach. The
   * class of a query is not among them, since it is spread into parameters.
   */
  finish<D extends { components: { schemas: object } }>(document: D, extras: string[]): D {
    const unmark = (reference: string) => reference.replace(OURS, SCHEMAS);
    const roots = mapReferences([document, extras.map(($ref) => ({ $ref }))], unmark);
    const used = [...namesReachedBy(roots, (name) => this.#definitions[name])].filter(
      (name) => Object.hasOwn(this.#definitions, name) && !Object.hasOwn(this.taken, name),
    );

    const finalName = (name: string) => this.#renamed.get(name) ?? name;
    const ours = used.map((name) => [finalName(name), markAsOurs(this.#definitions[name])]);
    const schemas = { ...document.components.schemas, ...(Object.fromEntries(ours) as object) };
    return mapReferences({ ...document, components: { ...document.components, schemas } }, (it) =>
      it.startsWith(OURS) ? SCHEMAS + finalName(it.slice(OURS.length)) : it,
    );
  }

  restate(schema: JsonSchema): JsonSchema {
    return mapEntries(DIALECTS[this.#target].restate(schema), (value) => value);
  }

  nameEnum(name: string, schema: JsonSchema): JsonSchema | undefined {
    const holder = (this.#definitions[name] ??= schema);
    const isSame = JSON.stringify(holder.enum) === JSON.stringify(schema.enum);
    return isSame ? { $ref: SCHEMAS + name } : undefined;
  }

  #annotate(codec: Codec, options: SchemaOptions<AnySchemaTarget>): void {
    const { shape } = codec;
    if (shape?.kind !== "object" || !shape.source.model.type) return;
    const { type } = shape.source.model;
    const [annotations, stated] = [annotationsOf(shape), apiSchemaOf(type)];
    if (annotations.length === 0 && !stated.name && !stated.description) return;

    const { $ref } = this.mapper.jsonSchema(asType(codec), options);
    const name = String($ref).slice(SCHEMAS.length);
    const schema = this.#definitions[name];
    if (!schema || this.#annotated.has(name)) return;
    this.#annotated.add(name);

    const description = joinProse(schema.description, stated.description);
    this.#definitions[name] = annotations.reduce(
      (result, [path, notes]) => annotate(result, path, notes, this),
      description ? { ...schema, description } : schema,
    );
    const wished = stated.name && name.replace(nameOf(type), stated.name);
    const isFree =
      wished && !this.#definitions[wished] && ![...this.#renamed.values()].includes(wished);
    if (isFree) this.#renamed.set(name, wished);
  }
}

function markAsOurs<T>(schema: T): T {
  return mapReferences(schema, (reference) => reference.replace(SCHEMAS, OURS));
}
