import { InputError } from "../input/error.js";
import { isJsonObject } from "../library.js";
import type { Context } from "./context.js";
import { DATA_KEYWORDS } from "./keywords.js";
import type { SchemaNode } from "./node.js";
import type { Body } from "./openapi.js";

/**
 * `readOnly` says what a request leaves out, and makes a mapper skip the field in one direction.
 * In an object that only responses hold, that would lose data and guard nothing.
 */
export function sentObjects(bodies: readonly Body[]): Context["maybeSent"] {
  const reachedFrom = (isSent: boolean) =>
    reach(bodies.filter((body) => body.isSent === isSent).map(({ schema }) => schema));
  const [sent, received] = [reachedFrom(true), reachedFrom(false)];
  const hasWriteOnly = (part: SchemaNode) =>
    part.subschemas("properties").some(({ keywords }) => keywords.writeOnly === true);
  return (parts) =>
    parts.some((part) => sent.has(part) || !received.has(part) || hasWriteOnly(part));
}

function reach(schemas: readonly SchemaNode[]): Set<SchemaNode> {
  const reached = new Set(schemas);
  for (const node of reached) {
    const target = targetIfAny(node);
    if (target) reached.add(target);
    if (!isJsonObject(node.value) && !Array.isArray(node.value)) continue;
    for (const [key, value] of Object.entries(node.value)) {
      const isData = node.key !== "properties" && DATA_KEYWORDS.test(key);
      const child = typeof value === "object" && !isData && node.at(key);
      if (child) reached.add(child);
    }
  }
  return reached;
}

/** A reference that leads nowhere is reported when its schema is translated, if it is. */
function targetIfAny(node: SchemaNode): SchemaNode | undefined {
  try {
    return node.target;
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}
