import type { Commented, TypeNode } from "../model/model.js";
import type { SchemaNode } from "./node.js";

/** What the translation of one kind of schema needs from the whole. */
export interface Context {
  /** Whether enums and objects are closed where the schema closes them. */
  readonly isStrict: boolean;
  /** The schemas that the documents list by name. */
  readonly namedSchemas: readonly SchemaNode[];
  /** Whether `readOnly` has a meaning in an object of these parts. */
  readonly maybeSent: (parts: readonly SchemaNode[]) => boolean;
  /** The type of what fits all of `nodes`. What it does not enforce is added to `site`. */
  translate(nodes: readonly SchemaNode[], site: Commented): TypeNode;
  /** A reference to the declaration of a schema. */
  refer(node: SchemaNode): TypeNode;
}

/** Names those of `keywords` that any of the parts has. */
export function noteKeywords(
  keywords: readonly string[],
  parts: readonly SchemaNode[],
  site: Commented,
): void {
  for (const keyword of keywords) {
    if (parts.some((part) => keyword in part.keywords)) site.unenforced.add(keyword);
  }
}
