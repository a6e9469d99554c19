import type { SchemaLabel } from "../codec/codec.js";
import type { Direction } from "../codec/walk.js";
import type { JsonSchema } from "../json/schema.js";

/** A schema that others refer to. Until a document is written, `$ref` holds one of these. */
export class Definition {
  schema: JsonSchema = { type: "object" };

  constructor(
    readonly label: SchemaLabel,
    readonly direction: Direction,
  ) {}

  /** Whether the two say the same, as do all that they refer to. */
  equals(other: Definition): boolean {
    return areEqual(this, other, new Map());
  }
}

/** A pair of definitions that is met again counts as equal: any difference shows elsewhere. */
function areEqual(left: unknown, right: unknown, met: Map<Definition, Set<Definition>>): boolean {
  if (left instanceof Definition && right instanceof Definition) {
    const partners = met.get(left) ?? new Set();
    if (partners.has(right)) return true;
    met.set(left, partners.add(right));
    return left.label.name === right.label.name && areEqual(left.schema, right.schema, met);
  }
  if (!isContainer(left) || !isContainer(right)) return left === right;
  const [lefts, rights] = [entriesOf(left), entriesOf(right)];
  return (
    Array.isArray(left) === Array.isArray(right) &&
    lefts.size === rights.size &&
    [...lefts].every(([key, value]) => areEqual(value, rights.get(key), met))
  );
}

function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function entriesOf(container: object): Map<string, unknown> {
  return new Map(Object.entries(container).filter(([, value]) => value !== undefined));
}
