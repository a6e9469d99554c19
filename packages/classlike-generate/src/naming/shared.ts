import { groupBy } from "../collections.js";
import type { Declaration } from "../model/model.js";
import { ITEM, type Use } from "./uses.js";
import { wordsIn } from "./words.js";

// Shapes that APIs use under many keys, by their own sorted keys.
const COMMON_SHAPES = new Map([
  ["name url", "NamedResource"],
  ["url", "Resource"],
  ["id url", "Resource"],
  ["href", "Link"],
  ["id", "Reference"],
  ["id name", "NamedReference"],
  ["from", "Change"],
  ["from to", "Change"],
  ["x y", "Point"],
  ["x y z", "Point"],
  ["lat lng", "Coordinates"],
  ["lat lon", "Coordinates"],
  ["latitude longitude", "Coordinates"],
  ["height width", "Size"],
  ["height url width", "Image"],
  ["amount currency", "Money"],
  ["email name", "Person"],
  ["max min", "Range"],
  ["end start", "Range"],
]);

// These say what a value is to its holder, and not what it is.
const ROLE =
  /^(?:Sender|Owner|Author|Creator|Committer|Assignee|Actor|Parent|Child|From|To|Source|Target|Head|Base|Left|Right|Previous|Next|Old|New|Before|After|Data|Item|Value|Result|\w+By)$/;

/**
 * What to call a class of samples, which may stand under many keys.
 * @param section The word for the part of the document that all of its uses are in.
 */
export function commonWord(declaration: Declaration, uses: readonly Use[], section = ""): string {
  const byWord = [...groupBy(uses, ({ word }) => word)].filter(([word]) => word && word !== ITEM);
  const words = byWord.sort(([, a], [, b]) => b.length - a.length).map(([word]) => word);
  const [first = ""] = words;
  if (words.length <= 1) return first;

  const keys = declaration.kind === "class" ? declaration.fields.map(({ key }) => key ?? "") : [];
  const nouns = words.filter((word) => !ROLE.test(word));
  // Under "home" and under "x-y" in "sprites", it is neither a home nor an x-y.
  const isInSection = nouns.length > 1 && section !== "" && section !== ITEM;
  return (
    sharedEnding(words) ??
    COMMON_SHAPES.get(keys.sort().join(" ")) ??
    (nouns[0] ?? first) + (isInSection ? section : "")
  );
}

/** "Address", for `billing_address` and `shipping_address`. */
function sharedEnding(names: readonly string[]): string | undefined {
  const words = wordsIn(names[0] ?? "");
  return words
    .map((_, start) => words.slice(start).join(""))
    .find((ending) => !ROLE.test(ending) && names.every((name) => name.endsWith(ending)));
}
