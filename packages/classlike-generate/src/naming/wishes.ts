// The names that a declaration with none of its own would like, best first.
import { distinct } from "../collections.js";
import type { Declaration } from "../model/model.js";
import { commonWord } from "./shared.js";
import { ITEM, type Use } from "./uses.js";
import { joinNames, pascalCase, singularOf, wordsIn } from "./words.js";

/**
 * A schema's inline objects are named after their owner, as `PetCategory`, so that a name stays
 * when the API grows. Samples have no names but their keys, and take the shortest that is clear.
 */
export type NamingStyle = "qualified" | "short";

/** The names of what is around a declaration. */
export interface Surroundings {
  readonly owner: string;
  /** For each use, the name of the outermost declaration that leads to it. */
  readonly outermost: readonly string[];
}

// A longer title is a sentence.
const MAX_TITLE_WORDS = 6;
// Past this length, a name leaves out the owners between the outermost and itself.
const MAX_LENGTH = 56;
// These say nothing without their owner's name.
const VAGUE = /^(?:Data|Item|Value|Result|Other|Info|Details?|Entry|Default|From|\d.*|.{0,2})$/;

export function titleName({ title }: Pick<Declaration, "title">): string | undefined {
  const name = pascalCase(title ?? "");
  return name && wordsIn(name).length <= MAX_TITLE_WORDS ? name : undefined;
}

export function shortName(
  declaration: Declaration,
  uses: readonly Use[],
  section: string | undefined,
): string | undefined {
  const word = commonWord(declaration, uses, section);
  return VAGUE.test(word) ? undefined : labelled(uses[0]?.variant, word);
}

/** A class that unrelated schemas share belongs to none of them, and goes by its key. */
export function unownedName(uses: readonly Use[], owners: readonly string[]): string | undefined {
  const [word = "", other] = distinct(uses.map((use) => (use.variant ? "" : use.word)));
  const areUnrelated = !owners.includes("") && sharedStart(owners) === "";
  return other === undefined && areUnrelated && !VAGUE.test(word) ? word : undefined;
}

export function qualifiedNames(
  declaration: Declaration,
  use: Use,
  { owner, outermost }: Surroundings,
  style: NamingStyle,
): string[] {
  // The `commit` of a `FileCommit` is no `FileCommitCommit`.
  const instead = use.isItem ? "Entry" : declaration.kind === "class" ? "Details" : "Value";
  const after = (prefix: string) =>
    qualify(prefix, use.word && prefix.endsWith(use.word) ? { ...use, word: instead } : use, style);
  const full = after(owner);
  // What several owners share is named after what their names share, and not after the first.
  const family = distinct(outermost).length > 1 && use.word ? sharedStart(outermost) : "";
  const suffix = use.isItem ? ITEM : declaration.kind === "class" ? "Object" : "Value";
  return [
    ...(family ? [family.endsWith(use.word) && !use.variant ? family : after(family)] : []),
    ...(full.length > MAX_LENGTH && outermost[0] ? [after(outermost[0])] : []),
    full,
    full.endsWith(suffix) ? full : full + suffix,
  ];
}

function qualify(owner: string, { word, variant }: Use, style: NamingStyle): string {
  const base =
    word === ITEM
      ? (singularOf(owner) ?? owner + word)
      : (withParticiple(owner, word) ?? joinNames(owner, word));
  const isAdjective = variant === "Unknown" || style === "short";
  return isAdjective ? labelled(variant, base) : joinNames(base, variant ?? "");
}

/** The `milestone` of a `MilestoneClosed` is a `ClosedMilestone`. */
function withParticiple(owner: string, word: string): string | undefined {
  const start = word ? owner.indexOf(word) : -1;
  const event = /^s?(\p{Lu}\p{L}*ed)$/u.exec(owner.slice(start + word.length))?.[1];
  return start >= 0 && event ? owner.slice(0, start) + event + word : undefined;
}

/** "PushEvent", also where the tag is "PushEvent" itself. */
function labelled(variant: string | undefined, noun: string): string {
  if (variant === undefined || /^With\p{Lu}|^Type\d+$/u.test(variant))
    return noun + (variant ?? "");
  return variant.endsWith(noun) && variant !== noun ? variant : variant + noun;
}

function sharedStart(names: readonly string[]): string {
  const [first = [], ...others] = names.map(wordsIn);
  const end = first.findIndex((word, index) => others.some((words) => words[index] !== word));
  return first.slice(0, end < 0 ? undefined : end).join("");
}
