/** The library's one string escape: a JSON string, which is also a JavaScript string literal. */
export function quote(text: string): string {
  return JSON.stringify(text);
}
