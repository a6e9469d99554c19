import type { PathKey } from "../../errors/issue.js";
import type { MappingError } from "../../errors/mapping-error.js";

/** What streams take in both directions. */
export interface StreamOptions {
  /** One JSON array, or JSON Lines: a value on each line. Default `"array"`. */
  readonly format?: "array" | "lines";
  /** The steps from the root of the document to the array. By default it is the root. */
  readonly path?: readonly PathKey[];
  /** Closes the source, and fails the stream with the signal's reason. */
  readonly signal?: AbortSignal;
  /**
   * Takes each bad item's error, and the stream goes on without that item. A promise that it
   * returns is awaited, and what it throws ends the stream. By default the first bad item does.
   */
  readonly onError?: (error: MappingError, index: number) => unknown;
}

/** Refuses an option that would otherwise have no effect. */
export function assertArrayOnly(name: string, isGiven: boolean, { format }: StreamOptions): void {
  if (isGiven && format === "lines")
    throw new TypeError(`The option ${name} does not go with format "lines". Remove one of them.`);
}
