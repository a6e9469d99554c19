import type { JsonSchema, SchemaTarget } from "../json/schema.js";
import type { Codec, Direction } from "../codec/codec.js";
import type { Describer, SchemaLabel } from "../codec/describer.js";
import { Definition } from "./definition.js";

/** The schema of a codec in draft 2020-12, with a `Definition` in each `$ref`. */
export function describe(codec: Codec, direction: Direction, target: SchemaTarget): JsonSchema {
  const describer = new GraphDescriber(direction, target);
  const root = describer.of(codec);
  // A task may add tasks, which this loop also reaches.
  for (const task of describer.tasks) task();
  return root;
}

class GraphDescriber implements Describer {
  readonly tasks: (() => void)[] = [];
  readonly #definitions = new Map<object, Definition>();

  constructor(
    readonly direction: Direction,
    readonly target: SchemaTarget,
  ) {}

  of(codec: Codec): JsonSchema {
    return codec.describe?.(this) ?? {};
  }

  refer(identity: object, label: SchemaLabel, build: () => JsonSchema): JsonSchema {
    return this.#refer(identity, label, (definition) => (definition.schema = build()));
  }

  referToObject(identity: object, label: SchemaLabel, build: () => JsonSchema): JsonSchema {
    return this.#refer(identity, label, (definition) =>
      this.tasks.push(() => (definition.schema = build())),
    );
  }

  admitsNull(schema: JsonSchema): boolean {
    if (schema.$ref instanceof Definition) return this.admitsNull(schema.$ref.schema);
    if (schema.nullable === true) return true;
    if (schema.type !== undefined) return [schema.type].flat().includes("null");
    const { anyOf, oneOf, allOf = [] } = schema as Record<string, JsonSchema[] | undefined>;
    const admits = (part: JsonSchema) => this.admitsNull(part);
    return ((anyOf ?? oneOf)?.some(admits) ?? true) && allOf.every(admits);
  }

  #refer(identity: object, label: SchemaLabel, fill: (definition: Definition) => void): JsonSchema {
    let definition = this.#definitions.get(identity);
    if (!definition) {
      this.#definitions.set(identity, (definition = new Definition(label, this.direction)));
      fill(definition);
    }
    return { $ref: definition };
  }
}
