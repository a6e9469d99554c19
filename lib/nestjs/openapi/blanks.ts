import { DefinitionError } from "../../errors/definition-error.js";
import { type JsonSchema, mapEntries } from "../../json/schema.js";
import { type Dictionary, isJsonObject, isPlainObject } from "../../json/value.js";
import { type Class, nameOf } from "../../model/type.js";
import { withAnyArguments } from "../codecs.js";
import { apiSchemaOf } from "../internals/swagger.js";
import type { Components, Side } from "./components.js";
import { mapReferences, namesReachedBy, SCHEMAS } from "./references.js";

type WithSchemas<D> = D & { components: { schemas: Dictionary } };

const REQUEST_KEYS = ["requestBody", "requestBodies", "parameters"];

/** The empty schemas that Swagger has made for the mapped classes that it met by itself. */
export class Blanks {
  readonly #classes: ReadonlyMap<string, Class>;
  readonly otherSchemas: Record<string, JsonSchema>;

  constructor(
    met: readonly Class[],
    private readonly schemas: Readonly<Record<string, JsonSchema>>,
  ) {
    const named = met.map((type) => [apiSchemaOf(type).name ?? nameOf(type), type] as const);
    this.#classes = new Map(named.filter(([name]) => isBlank(schemas[name])));
    const others = Object.entries(schemas).filter(([name]) => !this.#classes.has(name));
    this.otherSchemas = Object.fromEntries(others);
  }

  /**
   * The document with each reference to a blank leading to our schema: of what is read where it
   * stands in a request, and otherwise of what is written. Also gives references to the classes
   * that nothing refers to, which are there because they were asked for.
   */
  replaceIn<D extends { components?: object }>(
    document: D,
    components: Components,
  ): [WithSchemas<D>, extras: string[]] {
    const unresolved: Dictionary = {};
    const referenceTo = (name: string, side: Side): string => {
      const type = this.#classes.get(name);
      try {
        if (type) return components.referenceTo(side, withAnyArguments(type), name);
      } catch (thrown) {
        // No route maps this class, so its mistakes keep no application from starting.
        if (!(thrown instanceof DefinitionError)) throw thrown;
        unresolved[name] = this.schemas[name];
      }
      return SCHEMAS + name;
    };
    const replace = (part: unknown, side: Side) =>
      mapReferences(part, (it) =>
        it.startsWith(SCHEMAS) ? referenceTo(it.slice(SCHEMAS.length), side) : it,
      );

    const frame = { ...document, components: { ...document.components, schemas: {} } };
    const parts: Record<Side, unknown[]> = { input: [], output: [] };
    const routes = mapSides(frame, (part, side) => {
      parts[side].push(part);
      return replace(part, side);
    }) as WithSchemas<D>;

    const reachedBy = (part: unknown) => namesReachedBy(part, (name) => this.schemas[name]);
    const [read, written] = [reachedBy(parts.input), reachedBy(parts.output)];
    const holders = mapEntries(this.otherSchemas, (schema, name) =>
      replace(schema, read.has(name) && !written.has(name) ? "input" : "output"),
    );
    const referred = reachedBy([frame, this.otherSchemas]);
    const unreferred = [...this.#classes.keys()].filter((name) => !referred.has(name));
    const extras = unreferred.map((name) => referenceTo(name, "output"));
    routes.components.schemas = { ...holders, ...unresolved };
    return [routes, extras];
  }
}

function isBlank(schema: JsonSchema | undefined): boolean {
  return isJsonObject(schema?.properties) && Object.keys(schema.properties).length === 0;
}

/** A copy of a document in which `change` has had each request and each response. */
function mapSides(value: unknown, change: (part: unknown, side: Side) => unknown): unknown {
  if (!isJsonObject(value) || !isPlainObject(value)) return value;
  const entries = Object.entries(value).map(([key, part]) => {
    if (key === "responses") return [key, change(part, "output")];
    return [key, REQUEST_KEYS.includes(key) ? change(part, "input") : mapSides(part, change)];
  });
  return Object.fromEntries(entries);
}
