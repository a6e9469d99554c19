const BASE64 = /^[A-Za-z0-9+/_-]*={0,2}$/;

// Small enough to spread into the arguments of one call.
const CHUNK_BYTES = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const chunk = bytes.subarray(start, start + CHUNK_BYTES);
    binary += String.fromCharCode.apply(null, chunk as unknown as number[]);
  }
  return btoa(binary);
}

/** Reads the standard and the URL-safe alphabet, padded or not. */
export function fromBase64(text: string): Uint8Array | undefined {
  const hasValidLength = text.endsWith("=") ? text.length % 4 === 0 : text.length % 4 !== 1;
  if (!hasValidLength || !BASE64.test(text)) return undefined;
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
