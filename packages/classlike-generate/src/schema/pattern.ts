// Escapes and classes of other languages' dialects, which JavaScript would read as plain letters.
const FOREIGN_SYNTAX = /\\[^bBdDfnrsStuvwWx\d\W_]|\\u\{|\[\[:/;

/** The regular expression that a pattern means, unless JavaScript has none that surely does. */
export function compilePattern(pattern: string): RegExp | undefined {
  // With the flag `u`, only syntax may be escaped, and many patterns escape more.
  const tidied = pattern.replace(/\\(.)/gs, (escape, character: string) =>
    /[ !"#%&',:;<=>@_`~]/.test(character) ? character : escape,
  );
  const unicode = compile(tidied, "u");
  if (unicode) return unicode;
  return FOREIGN_SYNTAX.test(pattern.replaceAll("\\\\", "")) ? undefined : compile(pattern, "");
}

export function matchesAnyKey(pattern: string): boolean {
  return /^(?:\^?\(?\.\*\)?\$?|\^?)$/.test(pattern);
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
