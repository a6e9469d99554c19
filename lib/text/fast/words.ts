/**
 * Sets the top bit of each byte of `word` that cannot stand in a JSON string as plain ASCII: a
 * quote, a backslash, a control character, or part of a wide character. The subtractions borrow
 * into that bit, and one of them keeps it where it is set. Later bytes may be flagged wrongly.
 */
export function unusualBytes(word: number): number {
  // Flipping one bit swaps the quote with the space, which puts it beside the control characters.
  const quotesAndControls = (word ^ 0x02020202) - 0x21212121;
  const backslashes = (word ^ 0x5c5c5c5c) - 0x01010101;
  return (quotesAndControls | backslashes) & 0x80808080;
}

/** Which byte of its word the first flag is in. */
export function firstFlag(flags: number): number {
  return (31 - Math.clz32(flags & (0 - flags))) >> 3;
}

/** Up to four ASCII characters, as the little-endian word of their bytes. */
export function wordOf(text: string): number {
  return Array.from(text).reduceRight((word, each) => (word << 8) | each.charCodeAt(0), 0);
}

/** As `unusualBytes`, flags each byte that is not a digit. */
export function nonDigits(word: number): number {
  return ((word + 0x46464646) | (word - 0x30303030)) & 0x80808080;
}
