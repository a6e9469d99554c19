// What the decorators and the CLI plugin of @nestjs/swagger record. It need not be installed, and
// has no hook through which another library can describe a class or a route.
import type { JsonSchema } from "../../json/schema.js";
import type { Dictionary } from "../../json/value.js";
import { lineageOf } from "../../model/registry.js";
import type { Class } from "../../model/type.js";
import { isMappedClass } from "../declarations.js";
import { metadata, type MetadataEntry, ownEntry, putMetadata } from "./metadata.js";

export const API_CONSUMES = "swagger/apiConsumes";
export const API_PARAMETERS = "swagger/apiParameters";
export const API_RESPONSE = "swagger/apiResponse";
const API_SCHEMA = "swagger/apiSchema";
const API_PROPERTY = "swagger/apiModelProperties";
const API_PROPERTY_NAMES = "swagger/apiModelPropertiesArray";
/** The static method that the plugin adds to a class. It gives what it inferred of each member. */
const PLUGIN_FACTORY = "_OPENAPI_METADATA_FACTORY";

/** What `@ApiBody`, `@ApiQuery`, `@ApiParam` and `@ApiResponse` all record. */
export interface Entry {
  readonly description?: string;
  readonly type?: unknown;
  readonly isArray?: boolean;
  readonly schema?: JsonSchema;
  readonly content?: unknown;
  readonly standardSchema?: unknown;
}

/** By status. */
export type Responses = Record<string, Entry>;

/** What `@ApiResponse` says of one status, or else what the plugin inferred under swc. */
export function documentedResponse(
  { owner, key, method }: { owner: Class; key: string; method: object },
  status: number,
): Entry | undefined {
  const stated = metadata<Responses>(API_RESPONSE, method);
  if (stated) return stated[status];
  const type = inferredBy(owner)[key]?.type;
  return Array.isArray(type) ? { type: type[0], isArray: true } : { type };
}

/** What `@ApiProperty` and the plugin say of a member. */
export function apiPropertyOf(type: Class, member: string): Dictionary {
  const stated = metadata<Dictionary>(API_PROPERTY, type.prototype as object, member);
  return { ...inferredBy(type)[member], ...stated };
}

/** Those that have `@ApiProperty`. Where the plugin has a say, that cannot be told. */
export function membersWithApiProperty(type: Class): string[] {
  const inferred = inferredBy(type);
  return describedMembers(type).filter((member) => !Object.hasOwn(inferred, member));
}

function describedMembers(type: Class): string[] {
  const names = metadata<string[]>(API_PROPERTY_NAMES, type.prototype as object) ?? [];
  return names.map((name) => name.slice(":".length));
}

function inferredBy(type: Class): Record<string, Dictionary | undefined> {
  const factories = lineageOf(type).map(
    (owner) => Reflect.get(owner, PLUGIN_FACTORY) as (() => Dictionary) | undefined,
  );
  return Object.fromEntries(
    factories.flatMap((factory) => Object.entries(factory?.() ?? {})),
  ) as Record<string, Dictionary>;
}

/** What `@ApiSchema` says of a class. */
export function apiSchemaOf(type: Class): { name?: string; description?: string } {
  const stated = Reflect.getOwnMetadata(API_SCHEMA, type) as Dictionary[] | undefined;
  return stated?.at(-1) ?? {};
}

export function copyApiProperties(
  sources: readonly Class[],
  target: Class,
  keeps: (member: string) => boolean,
  overrides: Dictionary,
): void {
  const prototype = target.prototype as object;
  const names = new Set<string>();
  for (const source of sources) {
    for (const member of describedMembers(source).filter(keeps)) {
      const stated = metadata<Dictionary>(API_PROPERTY, source.prototype as object, member);
      const value = { ...stated, ...overrides };
      putMetadata({ key: API_PROPERTY, value, target: prototype, member });
      names.add(`:${member}`);
    }
  }
  putMetadata({ key: API_PROPERTY_NAMES, value: [...names], target: prototype });

  // Asked late, since under swc the plugin's metadata is loaded after all classes are made.
  const factory = () => {
    const inferred = sources.flatMap((source) => Object.entries(inferredBy(source)));
    const kept = inferred.filter(([member]) => keeps(member));
    return Object.fromEntries(kept.map(([member, each]) => [member, { ...each, ...overrides }]));
  };
  Object.defineProperty(target, PLUGIN_FACTORY, { value: factory, writable: true });
}

/**
 * Creates a document in which each mapped class that Swagger meets is an empty schema, and says
 * which it met. There are many ways to one, such as `extraModels`, a global response or a property
 * of another class, and all that they share is that Swagger asks for the class's property names.
 */
export function withMappedClassesBlank<T>(createDocument: () => T): [T, Class<object>[]] {
  const met = new Map<Class<object>, MetadataEntry>();
  const { getMetadata } = Reflect;
  Reflect.getMetadata = (key: unknown, target: object, member?: string | symbol): unknown => {
    const type: unknown = key === API_PROPERTY_NAMES ? target.constructor : undefined;
    if (!isMappedClass(type)) return getMetadata(key, target, member as string);
    // Swagger adds the plugin's names to what it reads here, and stores the list again.
    if (!met.has(type)) met.set(type, ownEntry(API_PROPERTY_NAMES, target));
    return [];
  };
  try {
    return [createDocument(), [...met.keys()]];
  } finally {
    Reflect.getMetadata = getMetadata;
    met.forEach(putMetadata);
  }
}
