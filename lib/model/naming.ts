import { rule } from "./option-rules.js";
import type { Naming } from "./options.js";

// A word starts at a capital after a small letter or a digit, and at the last capital of an
// acronym if small letters follow, other than the "s" of a plural such as "IDs".
const WORD_BOUNDARY =
  /[-_]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})(?!\p{Lu}s(?!\p{Ll}))/u;

const STYLES = {
  snake_case: (words: string[]) => words.join("_").toLowerCase(),
  "kebab-case": (words: string[]) => words.join("-").toLowerCase(),
  PascalCase: (words: string[]) =>
    words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(""),
};

export const NAMING = rule(
  '"snake_case", "kebab-case", "PascalCase" or a function',
  (value) =>
    typeof value === "function" || (typeof value === "string" && Object.hasOwn(STYLES, value)),
);

export function applyNaming(member: string, naming: Naming | undefined): string {
  if (naming === undefined) return member;
  if (typeof naming === "function") return naming(member);
  // Leading marks mean something to the API, as in "_id" and "$ref".
  const name = member.replace(/^[_$]+/, "");
  const marks = member.slice(0, member.length - name.length);
  return marks + STYLES[naming](name.split(WORD_BOUNDARY));
}
