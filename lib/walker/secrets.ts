import { JsonNumber } from "../json/number.js";

// Long enough to be rare by chance, short enough to catch a trimmed or shortened copy.
const TELLING_LENGTH = 4;

/** The values of write-only fields that a walk has met, to screen messages that others wrote. */
export class Secrets {
  readonly #texts = new Set<string>();

  add(secret: unknown): void {
    const parts = new Set([secret]);
    for (const part of parts) {
      if (part instanceof JsonNumber) parts.add(part.text);
      else if (typeof part === "number" || typeof part === "bigint") parts.add(String(part));
      else if (typeof part === "string" && part !== "") this.#texts.add(part.toLowerCase());
      else for (const inner of Object.values(part ?? {})) parts.add(inner);
    }
  }

  appearIn(message: string): boolean {
    const text = message.toLowerCase();
    for (const secret of this.#texts) {
      const length = Math.min(secret.length, TELLING_LENGTH);
      for (let start = 0; start + length <= text.length; start++) {
        if (secret.includes(text.slice(start, start + length))) return true;
      }
    }
    return false;
  }
}
