import type { Codec, Describer, ObjectShape, SchemaLabel, Variants } from "../codec/codec.js";
import type { Direction } from "../codec/walk.js";
import type { JsonSchema, AnySchemaTarget } from "../json/schema.js";
import { Definition } from "./definition.js";
import { describeForeign } from "./foreign.js";
import { describeKeys } from "./keys.js";
import { describeObject } from "./object.js";
import { describeOneOf } from "./one-of.js";
import { describeExternal, describeInternal } from "./unions.js";

/** The schema of a codec in draft 2020-12, with a `Definition` in each `$ref`. */
export function describe(codec: Codec, direction: Direction, target: AnySchemaTarget): JsonSchema {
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
    readonly target: AnySchemaTarget,
  ) {}

  of(codec: Codec): JsonSchema {
    return codec.describe?.(this) ?? {};
  }

  refer(identity: object, label: SchemaLabel, build: () => JsonSchema): JsonSchema {
    return this.#refer(identity, label, (definition) => (definition.schema = build()));
  }

  object(shape: ObjectShape): JsonSchema {
    const { model, tags = [] } = shape.source;
    if (!model.type) return describeObject(shape, this);
    const label = { name: shape.name, owner: model.type, tags: tags.map(({ value }) => value) };
    // Built later, so that classes do not nest the stack.
    return this.#refer(shape, label, (definition) =>
      this.tasks.push(() => (definition.schema = describeObject(shape, this))),
    );
  }

  keys(key: Codec): JsonSchema {
    return describeKeys(this.of(key));
  }

  internallyTagged(key: string, variants: Variants, fallback: Codec | undefined): JsonSchema {
    return describeInternal(key, variants, fallback, this);
  }

  externallyTagged(contents: Variants, fallback: Codec | undefined): JsonSchema {
    return describeExternal(contents, fallback, this);
  }

  oneOf(variants: readonly Codec[]): JsonSchema {
    return describeOneOf(variants, this);
  }

  foreign(standard: { readonly vendor: string }): JsonSchema {
    return describeForeign(standard, this);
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
