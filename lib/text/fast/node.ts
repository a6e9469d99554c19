// Node converts between strings and bytes several times more quickly than `TextDecoder` and
// `TextEncoder` do. All of this is optional: other runtimes give the same results without it.

export interface NodeBuffer {
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
  ucs2Write(text: string, start: number): number;
  utf8Write(text: string, start: number): number;
}

type Transcode = (source: Uint8Array, from: "utf16le", to: "utf8") => Uint8Array;

const { Buffer, process } = globalThis as {
  Buffer?: { from(buffer: ArrayBuffer): Partial<NodeBuffer> };
  process?: { getBuiltinModule?: (name: "buffer") => { transcode?: Transcode } | undefined };
};

/** The same memory as a `Buffer`. A bundler's stand-in for that class lacks these methods. */
export function asBuffer({ buffer }: ArrayBufferView<ArrayBuffer>): NodeBuffer | undefined {
  const view = Buffer?.from(buffer);
  const hasAll = view?.latin1Slice && view.ucs2Slice && view.ucs2Write && view.utf8Write;
  return hasAll ? (view as NodeBuffer) : undefined;
}

/** Throws for half a surrogate pair. */
export const transcode = process?.getBuiltinModule?.("buffer")?.transcode;
