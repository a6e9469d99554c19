import { changeIssue, type Issue, type PathKey } from "../errors/issue.js";
import { JsonNumber } from "../json/number.js";
import { quote } from "../json/quote.js";

export const WITHHELD = "was refused; the reason is withheld because it shows a write-only value";

// Long enough that a common word rarely matches, short enough to catch a shortened copy.
const MIN_LEAKED_LENGTH = 8;

/**
 * A write-only value that an instance holds, and that the sender of the data may not know. Only a
 * whole copy of it is screened, or it could be guessed piece by piece from what gets withheld.
 */
export class StoredSecret {
  constructor(readonly value: unknown) {}
}

/** The write-only values that a walk has met, to screen the messages that know nothing of them. */
export class Secrets {
  readonly #sent = new Set<string>();
  readonly #stored = new Set<string>();
  readonly #places = new Set<string>();
  readonly #redacted = new WeakSet<Issue>();

  add(secret: unknown, path: readonly PathKey[]): void {
    const isStored = secret instanceof StoredSecret;
    for (const text of textsIn(secret)) (isStored ? this.#stored : this.#sent).add(text);
    if (!isStored) this.#places.add(JSON.stringify(path));
  }

  /** Marks an issue that was worded in the knowledge that its value is secret. */
  markRedacted(issue: Issue): void {
    this.#redacted.add(issue);
  }

  appearIn(message: string): boolean {
    const text = message.toLowerCase();
    return (
      [...this.#stored].some((secret) => text.includes(secret)) ||
      [...this.#sent].some((secret) => sharesPiece(text, secret))
    );
  }

  /** One variant of a union may show what another, tried before or after it, calls write-only. */
  redactVariants(issue: Issue): Issue {
    if (!issue.variants || this.#places.size === 0) return issue;
    const variants = issue.variants.map(({ name, issues }) => ({
      name,
      issues: issues.map((each) => this.#redact(each)),
    }));
    return changeIssue(issue, { variants });
  }

  #redact(issue: Issue): Issue {
    if (this.#redacted.has(issue)) return issue;
    for (let length = 0; length <= issue.path.length; length++) {
      const path = issue.path.slice(0, length);
      if (this.#places.has(JSON.stringify(path))) {
        return { path, code: issue.code, message: WITHHELD };
      }
    }
    return this.redactVariants(issue);
  }
}

/** The strings and numbers in a value, in lower case, as they are and as JSON escapes them. */
function textsIn(secret: unknown): string[] {
  const texts: string[] = [];
  const parts = new Set([secret]);
  for (const part of parts) {
    if (part instanceof JsonNumber) parts.add(part.text);
    else if (typeof part === "number" || typeof part === "bigint") parts.add(String(part));
    else if (typeof part === "string") texts.push(part.trim(), quote(part.trim()).slice(1, -1));
    else for (const inner of Object.values(part ?? {})) parts.add(inner);
  }
  return texts.filter((text) => text !== "").map((text) => text.toLowerCase());
}

function sharesPiece(text: string, secret: string): boolean {
  const length = Math.min(secret.length, MIN_LEAKED_LENGTH);
  for (let start = 0; start + length <= text.length; start++) {
    if (secret.includes(text.slice(start, start + length))) return true;
  }
  return false;
}
