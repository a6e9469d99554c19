import pluralize from "pluralize";
import { memoised } from "../collections.js";

// Letters outside the basic plane are left out, since not every compiler takes them in a name.
const SEPARATORS = /(?:[^\p{ID_Continue}]|[_\p{Cf}\p{P}\u{10000}-\u{10ffff}])+/u;

const SYMBOL_NAMES: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "star",
  "/": "slash",
  "@": "at",
  "#": "hash",
  "%": "percent",
  "&": "and",
  "<": "less",
  ">": "greater",
  "=": "equals",
  "!": "not",
  "?": "question",
  ".": "dot",
  $: "dollar",
  _: "underscore",
};

function chunksOf(text: string): string[] {
  const signed = text.normalize("NFC").replace(/^[+-](?=\d)/, spellSymbols);
  const split = (each: string) => each.replace(/['’]/g, "").split(SEPARATORS).filter(Boolean);
  const chunks = split(signed);
  return chunks.length > 0 ? chunks : split(spellSymbols(text));
}

export function spellSymbols(text: string): string {
  return text.replace(/\W|_/g, (symbol) => ` ${SYMBOL_NAMES[symbol] ?? symbol} `);
}

/** A text that is one word keeps its inner capitals, as `NamedAPIResource` does. */
export const pascalCase = memoised((text): string => {
  const chunks = chunksOf(text);
  const isShouted = (chunk: string) => chunks.length > 1 && chunk === chunk.toUpperCase();
  return chunks
    .map((chunk) => (isShouted(chunk) ? chunk.toLowerCase() : chunk))
    .map((chunk) => chunk.replace(/^\p{Ll}/u, (first) => first.toUpperCase()))
    .reduce((name, chunk) => name + (/\d$/.test(name) && /^\d/.test(chunk) ? "_" : "") + chunk, "");
});

/** For keys and tags, where `PENDING` is a word and not an abbreviation. */
export const wordOf = memoised((text): string => {
  return pascalCase(text === text.toUpperCase() ? text.toLowerCase() : text);
});

export const camelCase = memoised((text): string => {
  const leadingCapitals = /^\p{Lu}+s(?!\p{Ll})|^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u;
  return wordOf(text).replace(leadingCapitals, (capitals) => capitals.toLowerCase());
});

export function asIdentifier(name: string, ifEmpty: string): string {
  if (name === "") return ifEmpty;
  return /^\p{ID_Start}/u.test(name) ? name : `_${name}`;
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

export function typeName(text: string): string {
  return asIdentifier(pascalCase(text), "Unnamed");
}

export function wordsIn(name: string): string[] {
  return name.split(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u).filter(Boolean);
}

/** Joins two names, and says the words where they overlap once: `PullRequest`, `RequestHead`. */
export function joinNames(first: string, second: string): string {
  const [head, tail] = [wordsIn(first), wordsIn(second)];
  for (let size = Math.min(head.length, tail.length - 1); size > 0; size--) {
    const overlaps = head.slice(-size).join("") === tail.slice(0, size).join("");
    if (overlaps) return first + tail.slice(size).join("");
  }
  return first + second;
}

// Nouns that programmers do not inflect as a dictionary does.
const UNCOUNTABLE =
  /^(?:\w*data|media|criteria|series|status|\w*os|alias|cors|dns|tls|https|sms)$/i;

/** Undefined if the name's last word is no plural. */
export const singularOf = memoised((name): string | undefined => {
  const words = wordsIn(name);
  const last = words.pop() ?? "";
  if (/^(?:List|Array|Set|Collection)$/.test(last) && words.length > 0) {
    return singularOf(words.join("")) ?? words.join("");
  }
  const isPluralInOs = /^(?:repo|photo|video|logo|todo|info|scenario|demo|memo|dto)s$/i.test(last);
  const singular = UNCOUNTABLE.test(last) && !isPluralInOs ? last : pluralize.singular(last);
  return singular === last || singular === "" ? undefined : words.join("") + singular;
});

/** The name, or else the name with the first number that makes it free. */
export function numbered(name: string, isFree: (name: string) => boolean): string {
  const stem = /\d$/.test(name) ? `${name}_` : name;
  let candidate = name;
  for (let count = 2; !isFree(candidate); count++) candidate = `${stem}${count}`;
  return candidate;
}
