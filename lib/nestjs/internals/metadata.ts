// This folder holds all that the library relies on and Nest or its companions do not promise. Each
// file says why no public API will do, and spec/nestjs/apps/internals.ts tries the assumptions.

/** `Reflect.getMetadata`, with the type that the key is known to hold. */
export function metadata<T>(key: string, target: object, member?: string): T | undefined {
  return Reflect.getMetadata(key, target, member as string) as T | undefined;
}

/** One piece of metadata. A value of undefined stands for none. */
export interface MetadataEntry {
  readonly key: string;
  readonly value: unknown;
  readonly target: object;
  readonly member?: string;
}

/** Controllers may serve several applications, whose mappers give different schemas. */
export function withTemporaryMetadata<T>(entries: readonly MetadataEntry[], action: () => T): T {
  const originals = entries.map(({ key, target, member }) => ownEntry(key, target, member));
  try {
    entries.forEach(putMetadata);
    return action();
  } finally {
    originals.forEach(putMetadata);
  }
}

export function ownEntry(key: string, target: object, member?: string): MetadataEntry {
  return { key, target, member, value: Reflect.getOwnMetadata(key, target, member as string) };
}

export function putMetadata({ key, value, target, member }: MetadataEntry): void {
  if (value === undefined) Reflect.deleteMetadata(key, target, member as string);
  else Reflect.defineMetadata(key, value, target, member as string);
}

/** The compiler records this for a member with any decorator, here or in an ancestor. */
export function propertyTypeOf(type: { readonly prototype: unknown }, member: string): unknown {
  return Reflect.getMetadata("design:type", type.prototype as object, member);
}
