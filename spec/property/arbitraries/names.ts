import type { Naming } from "classlike";

/** Text that breaks generated code if it is not quoted, or that objects treat specially. */
export const MEMBER_NAMES = [
  ...["id", "name", "", " ", "a.b", "é", "🔥", "\ud800"],
  ...['"', "'", "`", "\\", "${boom()}", "\n", "\u2028", "\0", "*/", "//", '"]; throw 1; ["'],
  ...["0", "1", "42", "-1", "4294967295"],
  ...["input", "json", "walk", "class", "length", "prototype", "toString", "valueOf"],
];

/** For keys, tags and strings: also what every object inherits. */
export const HOSTILE_NAMES = [...MEMBER_NAMES, "__proto__", "constructor"];

export const NAMINGS: readonly Naming[] = [
  "snake_case",
  "kebab-case",
  "PascalCase",
  (member) => `"${member}"`,
];

/** A member's name that starts with the lower-case `word`, and the key that it must get. */
export function namedMember(word: string, naming: Naming): { member: string; key: string } {
  const member = `${word}Size`;
  if (typeof naming === "function") return { member, key: naming(member) };
  const keys = {
    snake_case: `${word}_size`,
    "kebab-case": `${word}-size`,
    PascalCase: word[0].toUpperCase() + member.slice(1),
  };
  return { member, key: keys[naming] };
}
