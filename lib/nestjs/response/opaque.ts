import { StreamableFile } from "@nestjs/common";

/** Bytes and dates hold no instance, and from a stream the whole server can be reached. */
export function isOpaque(value: object): boolean {
  return (
    ArrayBuffer.isView(value) ||
    value instanceof Date ||
    value instanceof StreamableFile ||
    ("pipe" in value && Symbol.asyncIterator in value)
  );
}
