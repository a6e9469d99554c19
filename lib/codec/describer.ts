import type { JsonSchema, SchemaTarget } from "../json/schema.js";
import type { Class } from "../model/type.js";
import type { Codec, Direction } from "./codec.js";

/** What a schema is called, and what sets it apart from others of that name. */
export interface SchemaLabel {
  readonly name: string;
  readonly owner?: Class;
  readonly tags?: readonly string[];
}

/**
 * What codecs call to state their rule as JSON Schema. They write draft 2020-12, and may leave
 * keywords undefined; the target's dialect is applied afterwards.
 */
export interface Describer {
  /** Whether the JSON that is read is meant, or the JSON that is written. */
  readonly direction: Direction;
  readonly target: SchemaTarget;
  of(codec: Codec): JsonSchema;
  /** A reference to a schema that is built once for each `identity`, and may refer to itself. */
  refer(identity: object, label: SchemaLabel, build: () => JsonSchema): JsonSchema;
  /** As `refer`, for a schema of objects. It is built later, so classes do not nest the stack. */
  referToObject(identity: object, label: SchemaLabel, build: () => JsonSchema): JsonSchema;
  admitsNull(schema: JsonSchema): boolean;
}

export type Describe = (describer: Describer) => JsonSchema;
