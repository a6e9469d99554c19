import type { JsonSchema } from "../../json/schema.js";
import type { TypeLike } from "../../model/type.js";
import { isMappedClass } from "../declarations.js";

/** What `@ApiBody`, `@ApiQuery`, `@ApiParam` and `@ApiResponse` all record. */
export interface Entry {
  readonly description?: string;
  readonly type?: unknown;
  readonly isArray?: boolean;
  readonly schema?: JsonSchema;
  readonly content?: unknown;
  readonly standardSchema?: unknown;
}

/** The type of `{ type: Pokemon }` or `{ type: [Pokemon] }`. */
export function mappedTypeOf({ type, isArray }: Entry): TypeLike | undefined {
  if (!isMappedClass(type)) return undefined;
  return isArray ? [type] : type;
}

/** Whether the user has described the data in Swagger's own way, which then stands. */
export function statesOwnSchema(entry: Entry): boolean {
  const { type, schema, content, standardSchema } = entry;
  // String is what @ApiBody records when it is given no type.
  const hasOwnType = type !== undefined && type !== String && !mappedTypeOf(entry);
  return hasOwnType || (schema ?? content ?? standardSchema) !== undefined;
}

/** The entry with a schema, and without the type that Swagger would prefer to it. */
export function withSchema<E extends Entry>(entry: E, schema: JsonSchema | undefined): E {
  const kept = Object.entries(entry).filter(([key]) => key !== "type" && key !== "isArray");
  return { ...Object.fromEntries(kept), schema } as E;
}
