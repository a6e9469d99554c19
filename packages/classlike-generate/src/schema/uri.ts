import fastUri from "fast-uri";

export interface Address {
  /** Absolute, and with no fragment. */
  readonly resource: string;
  /** Decoded, and with no `#`. */
  readonly fragment: string;
}

export function resolveUri(base: string, reference: string): Address {
  // Split here, since real fragments hold characters that no URI may, as in `#/Page«Pet»`.
  const mark = reference.includes("#") ? reference.indexOf("#") : reference.length;
  const relative = reference.slice(0, mark);
  return {
    resource: relative === "" ? base : fastUri.resolve(base, relative),
    fragment: decoded(reference.slice(mark + 1)),
  };
}

export function keysOfPointer(pointer: string): string[] {
  const keys = pointer.split("/").slice(1);
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The name of a file without its extensions: "pet" for `schemas/pet.schema.json`. */
export function stemOf(uri: string): string {
  const name = /([^/]*)\/*$/.exec(uri.replace(/[?#].*/, ""))?.[1] ?? "";
  return decoded(name).replace(/(?:[._-]schema)?\.(?:jsonl?|ndjson|ya?ml|txt)$/i, "");
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
