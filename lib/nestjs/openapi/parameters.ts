import { type JsonSchema, mapEntries } from "../../json/schema.js";
import type { Handler, MappedArgument } from "../handler.js";
import { metadata, type MetadataEntry } from "../internals/metadata.js";
import { API_PARAMETERS, type Entry } from "../internals/swagger.js";
import { joinProse } from "./annotations.js";
import type { Components } from "./components.js";
import { mappedTypeOf, statesOwnClass, statesOwnSchema, withSchema } from "./entry.js";

const PLACES: Record<string, string> = { param: "path", headers: "header" };

/** To Swagger, the body is a parameter too. */
interface Parameter extends Entry {
  readonly in: string;
  readonly name?: string;
  readonly required?: boolean;
  readonly deprecated?: boolean;
  readonly style?: string;
  readonly explode?: boolean;
}

/** A handler's mapped arguments, joined with its own `@ApiBody`, `@ApiQuery` and `@ApiParam`. */
export function parameterMetadata(handler: Handler, components: Components): MetadataEntry {
  const stated = metadata<Parameter[]>(API_PARAMETERS, handler.method) ?? [];
  const found = [
    ...handler.arguments.flatMap((argument) => describeText(argument, components)),
    ...describeBody(handler.arguments, components),
  ];

  const joined = found.map((ours) => {
    const theirs = stated.find((each) => isSame(each, ours));
    if (!theirs) return ours;
    // A body may have more than the mapper sees of it, such as the files of a form.
    if (ours.in === "body" && statesOwnClass(theirs)) return theirs;
    // @ApiHeader records a schema even where it is given none.
    if (statesOwnSchema(theirs) && ours.in !== "header") return theirs;
    const description = joinProse(ours.description, theirs.description);
    const merged = { ...ours, ...theirs, ...(description && { description }) };
    return withSchema({ ...merged, required: ours.required }, ours.schema);
  });
  const others = stated
    .filter((theirs) => !found.some((ours) => isSame(theirs, ours)))
    .flatMap((theirs) => describeStated(theirs, components))
    .filter((theirs) => !found.some((ours) => isSame(theirs, ours)));

  // As with @ApiBody, a body must have a type even beside a schema, and String is then ignored.
  const all = [...joined, ...others].map((each) =>
    each.in === "body" ? { type: String, ...each } : each,
  );
  return { key: API_PARAMETERS, value: all.length > 0 ? all : undefined, target: handler.method };
}

function isSame(one: Parameter, other: Parameter): boolean {
  return one.in === other.in && (one.in === "body" || one.name === other.name);
}

/** Arguments such as `@Body("a")` and `@Body("b")` are the keys of one body. */
function describeBody(all: readonly MappedArgument[], components: Components): Parameter[] {
  const schemaOf = ({ type, groups }: MappedArgument) => components.schemaOf("input", type, groups);
  const parts = all.filter(({ source }) => source === "body");
  const whole = parts.find(({ name }) => !name);
  if (whole) return [{ in: "body", required: !whole.optional, schema: schemaOf(whole) }];
  if (parts.length === 0) return [];

  const properties = Object.fromEntries(parts.map((part) => [part.name as string, schemaOf(part)]));
  const required = parts.filter(({ optional }) => !optional).map(({ name }) => name);
  const isRequired = required.length > 0;
  const schema = { type: "object", properties, ...(isRequired && { required }) };
  return [{ in: "body", required: isRequired, schema }];
}

function describeText(argument: MappedArgument, components: Components): Parameter[] {
  const { source, name, type, groups, optional } = argument;
  if (source === "body") return [];
  const place = PLACES[source] ?? source;
  const schema = components.schemaOf("input", type, groups);
  return name
    ? [describeValue(place, name, schema, !optional, components)]
    : spread(place, schema, components);
}

/** Swagger's own decorators may name a mapped class too. */
function describeStated(entry: Parameter, components: Components): Parameter[] {
  const type = mappedTypeOf(entry);
  if (!type) return [entry];
  const schema = components.schemaOf("input", type);
  const isOneValue = entry.in === "body" || entry.name;
  return isOneValue ? [withSchema(entry, schema)] : spread(entry.in, schema, components);
}

/** One parameter for each key of a class. */
function spread(place: string, schema: JsonSchema, components: Components): Parameter[] {
  const { properties, required = [] } = components.resolve(schema) as {
    properties?: Record<string, JsonSchema>;
    required?: string[];
  };
  if (properties) {
    return Object.entries(properties).map(([name, property]) =>
      describeValue(place, name, property, required.includes(name), components),
    );
  }
  // A union or a record has no fixed keys. An exploded object says as much, but only in a query.
  return place === "query"
    ? [{ in: place, name: place, style: "form", explode: true, schema }]
    : [];
}

function describeValue(
  place: string,
  name: string,
  { description, ...schema }: JsonSchema,
  isRequired: boolean,
  components: Components,
): Parameter {
  const isNested = place === "query" && [components.resolve(schema).type].flat().includes("object");
  return {
    name,
    in: place,
    required: isRequired || place === "path",
    ...(typeof description === "string" && { description }),
    ...(schema.deprecated === true && { deprecated: true }),
    ...(isNested && { style: "deepObject", explode: true }),
    // A path takes null for its parent, which a query cannot spell.
    schema: isNested ? mapEntries({ ...schema, nullable: undefined }, (value) => value) : schema,
  };
}
