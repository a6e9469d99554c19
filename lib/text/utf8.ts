const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** No UTF-16 unit takes more bytes than this. */
export const MAX_BYTES_A_UNIT = 3;

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return encoder.encode(text);
}

export function encodeUtf8Into(
  text: string,
  target: Uint8Array,
): { read: number; written: number } {
  return encoder.encodeInto(text, target);
}

/** Throws a TypeError for bytes that are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** Measures without holding all the bytes, and only where the length leaves doubt. */
export function exceedsBytes(text: string, maxBytes: number): boolean {
  if (text.length > maxBytes) return true;
  if (text.length * MAX_BYTES_A_UNIT <= maxBytes) return false;
  const window = new Uint8Array(64 * 1024);
  let bytes = 0;
  for (let start = 0; start < text.length && bytes <= maxBytes;) {
    const { read, written } = encoder.encodeInto(text.slice(start, start + window.length), window);
    start += read;
    bytes += written;
  }
  return bytes > maxBytes;
}
