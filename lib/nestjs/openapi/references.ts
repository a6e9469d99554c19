import { isPlainObject } from "../../json/value.js";
import { DIALECTS } from "../../schema/dialects.js";

export const SCHEMAS = DIALECTS["openapi-3.0"].sharedPath;

/** A copy with each reference changed: in a `$ref`, and in the mapping of a discriminator. */
export function mapReferences<T>(value: T, change: (reference: string) => string): T {
  const visit = (part: unknown, key?: string, isInMapping = false): unknown => {
    if (typeof part === "string") return key === "$ref" || isInMapping ? change(part) : part;
    if (Array.isArray(part)) return part.map((item) => visit(item));
    if (typeof part !== "object" || part === null || !isPlainObject(part)) return part;
    return Object.fromEntries(
      Object.entries(part).map(([name, each]) => [name, visit(each, name, key === "mapping")]),
    );
  };
  return visit(value) as T;
}

/** The names of the schemas that a value refers to, directly or through those. */
export function namesReachedBy(
  value: unknown,
  schemaNamed: (name: string) => unknown,
): Set<string> {
  const names = new Set<string>();
  const collect = (holder: unknown) =>
    mapReferences(holder, (reference) => {
      if (reference.startsWith(SCHEMAS)) names.add(reference.slice(SCHEMAS.length));
      return reference;
    });
  collect(value);
  for (const name of names) collect(schemaNamed(name));
  return names;
}
