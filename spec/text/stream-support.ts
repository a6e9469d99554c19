import { MappingError, Prop, t } from "classlike";

export class Berry {
  @Prop("id", t.int()) id!: number;
  @Prop("name", String) name!: string;
}

export const berry = (id: number, name = "cheri") => Object.assign(new Berry(), { id, name });

export const textOf = (id: number) => JSON.stringify(berry(id));

/** `data` in pieces of `size`. */
export function cut(data: string | Uint8Array, size: number): (string | Uint8Array)[] {
  const length = Math.ceil(data.length / size);
  return Array.from({ length }, (_, index) => data.slice(index * size, (index + 1) * size));
}

/** The items that came, and the error that ended them, if one did. */
export async function outcomeOf<T>(source: AsyncIterable<T>) {
  const items: T[] = [];
  try {
    for await (const item of source) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

export async function all<T>(source: AsyncIterable<T>): Promise<T[]> {
  const { items, error } = await outcomeOf(source);
  if (error) throw error;
  return items;
}

export async function failureOf(source: AsyncIterable<unknown>): Promise<MappingError> {
  const { error } = await outcomeOf(source);
  if (error instanceof MappingError) return error;
  throw error ?? new Error("Expected a MappingError, but the stream ended well.");
}

/** Lets all that is ready to run do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
