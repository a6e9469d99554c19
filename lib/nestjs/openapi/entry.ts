import type { JsonSchema } from "../../json/schema.js";
import type { TypeLike } from "../../model/type.js";
import { withAnyArguments } from "../codecs.js";
import { isMappedClass } from "../declarations.js";
import type { Entry } from "../internals/swagger.js";

/** The type of `{ type: Pokemon }` or `{ type: [Pokemon] }`. */
export function mappedTypeOf({ type, isArray }: Entry): TypeLike | undefined {
  if (!isMappedClass(type)) return undefined;
  const one = withAnyArguments(type);
  return isArray ? [one] : one;
}

/** Whether the user has written a schema by hand, which then stands. */
export function statesOwnSchema({ schema, content, standardSchema }: Entry): boolean {
  return (schema ?? content ?? standardSchema) !== undefined;
}

/** Whether it names a class that Swagger describes. */
export function statesOwnClass(entry: Entry): boolean {
  // String is what @ApiBody records when it is given no type, and Object what the plugin does.
  const isVague = entry.type === undefined || entry.type === String || entry.type === Object;
  return !isVague && !mappedTypeOf(entry);
}

/** The entry with a schema, and without the type that Swagger would prefer to it. */
export function withSchema<E extends Entry>(entry: E, schema: JsonSchema | undefined): E {
  const kept = Object.entries(entry).filter(([key]) => key !== "type" && key !== "isArray");
  return { ...Object.fromEntries(kept), schema } as E;
}
