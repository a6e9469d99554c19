import {
  type JsonSchema,
  mapEntries,
  mapSubschemas,
  type AnySchemaTarget,
} from "../json/schema.js";
import type { Dictionary } from "../json/value.js";
import { Definition } from "./definition.js";
import { type Dialect, DIALECTS } from "./dialects.js";
import { Names } from "./names.js";

const namesIn = new WeakMap<object, Names>();

/** A schema that holds all it refers to. A class at the root stands there itself. */
export function standalone(
  root: JsonSchema,
  target: AnySchemaTarget,
  names = new Names(),
): JsonSchema {
  const dialect = DIALECTS[target];
  const definitions: Record<string, JsonSchema> = {};
  const render = renderer(dialect, `#/${dialect.container}/`, names, definitions);
  const schema = render(root.$ref instanceof Definition ? root.$ref.schema : root);
  return {
    ...(dialect.uri && { $schema: dialect.uri }),
    ...schema,
    ...(Object.keys(definitions).length > 0 && { [dialect.container]: definitions }),
  };
}

/** A schema whose named parts are added to `definitions`, which many calls may share. */
export function sharing(
  root: JsonSchema,
  target: AnySchemaTarget,
  definitions: Record<string, unknown>,
): JsonSchema {
  const names = namesIn.get(definitions) ?? new Names((name) => name in definitions);
  namesIn.set(definitions, names);
  return renderer(DIALECTS[target], DIALECTS[target].sharedPath, names, definitions)(root);
}

function renderer(dialect: Dialect, path: string, names: Names, definitions: Dictionary) {
  const known = new Map<Definition, string>();
  const pending = new Map<string, Definition>();

  const pathTo = (definition: Definition): string => {
    const name = known.get(definition) ?? names.of(definition);
    known.set(definition, name);
    if (!(name in definitions) && !pending.has(name)) pending.set(name, definition);
    return path + name;
  };

  // What is left after the subschemas is data, which may hold references, as a discriminator does.
  const copy = (value: unknown): unknown => {
    if (value instanceof Definition) return pathTo(value);
    if (Array.isArray(value)) return value.map(copy);
    const isObject = typeof value === "object" && value !== null;
    return isObject ? mapEntries(value as Dictionary, copy) : value;
  };
  const restate = (schema: JsonSchema): JsonSchema =>
    mapSubschemas(dialect.restate(schema), restate);

  return (root: JsonSchema): JsonSchema => {
    const schema = copy(restate(root)) as JsonSchema;
    // Each may add more, which this loop also reaches.
    for (const [name, definition] of pending) definitions[name] = copy(restate(definition.schema));
    return schema;
  };
}
