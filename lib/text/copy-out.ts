// From this length on, V8 makes a slice a view, which keeps the whole of its source alive.
const MIN_VIEW_LENGTH = 13;

/** `text.slice(start, end)`, as a string that does not hold on to `text`. */
export function copyOut(text: string, start: number, end: number): string {
  if (end - start < MIN_VIEW_LENGTH) return text.slice(start, end);
  // Slicing a concatenation first flattens it into a copy; the result is a view of that copy.
  return (" " + text.slice(start, end)).slice(1);
}
