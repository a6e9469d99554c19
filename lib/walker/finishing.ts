import { type Issue, mapVariants, type PathKey, withParams } from "../errors/issue.js";
import { reword, type Wording } from "../errors/wording.js";
import { withNested } from "./issue-list.js";
import type { Secrets, Suspect } from "./secrets.js";
import type { Revisit, SkippedParts } from "./skipped-parts.js";

const WITHHELD = "was refused; the reason is withheld because it shows a write-only value";

/** What the user's code said at `path`, about a value with these skipped parts. */
export interface UserText extends Suspect {
  readonly path: readonly PathKey[];
  readonly skipped: readonly [start: number, end: number];
}

/** What was known where an issue was reported. */
export interface Origin {
  /** It was worded in the knowledge that its value is secret. */
  readonly isInSecret: boolean;
  readonly wording: Wording | undefined;
  readonly userText: UserText | undefined;
}

/** What a walk has learnt besides its issues. */
export interface Findings {
  readonly origins: ReadonlyMap<Issue, Origin> | undefined;
  readonly secrets: Secrets;
  readonly skipped: SkippedParts | undefined;
}

export function withheld(path: readonly PathKey[], code: Issue["code"] = "custom"): Issue {
  return withParams({ path, code, message: WITHHELD }, { reason: "withheld" });
}

/**
 * Withholds what would show a hidden value, and only then lets fields word their issues. A union
 * drops most issues that are ever made, so this waits until it is known which ones go out.
 */
export function finish(
  issues: readonly Issue[],
  { origins, secrets, skipped }: Findings,
  revisit: Revisit,
): readonly Issue[] {
  if (!origins && !issues.some(({ variants }) => variants)) return issues;

  secrets.endOfWalk();
  const texts = new Set<UserText>();
  for (const outer of issues) {
    for (const issue of withNested(outer)) {
      const text = origins?.get(issue)?.userText;
      if (text && !texts.has(text)) skipped?.takeBetween(...text.skipped, revisit);
      if (text) texts.add(text);
      if (issue !== outer) skipped?.takeAlong(issue.path, revisit);
    }
  }
  const leaks = secrets.findLeaks([...texts]);

  const finishAll = (list: readonly Issue[], isInVariant: boolean): Issue[] =>
    list.flatMap((issue, index) => {
      const { isInSecret, wording, userText } = origins?.get(issue) ?? {};
      const place = isInVariant && !isInSecret ? secrets.placeOn(issue.path) : undefined;
      if (place) return withheld(place, issue.code);
      if (!userText || !leaks.has(userText))
        return reword(
          mapVariants(issue, (inner) => finishAll(inner, true)),
          wording,
        );
      // One `MappingError` that a conversion threw may have given several issues.
      const isRepeat = origins?.get(list[index - 1] as Issue)?.userText === userText;
      return isRepeat ? [] : reword(withheld(userText.path), wording);
    });
  return finishAll(issues, false);
}
