/**
 * Sets the top bit of each byte of `word` that cannot stand in a JSON string as plain ASCII: a
 * quote, a backslash, a control character, or part of a wide character. Each subtraction borrows
 * into that bit; bytes after the first such one may be flagged wrongly.
 */
export function unusualBytes(word: number): number {
  const controls = word - 0x20202020;
  const quotes = (word ^ 0x22222222) - 0x01010101;
  const backslashes = (word ^ 0x5c5c5c5c) - 0x01010101;
  return (word | controls | quotes | backslashes) & 0x80808080;
}

/** Up to four ASCII characters, as the little-endian word of their bytes. */
export function wordOf(text: string): number {
  return Array.from(text).reduceRight((word, each) => (word << 8) | each.charCodeAt(0), 0);
}
