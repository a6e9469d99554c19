import type { PathKey } from "../errors/issue.js";
import { JsonNumber } from "../json/number.js";
import { quote } from "../json/quote.js";

// Long enough that a common word rarely matches, short enough to catch a shortened copy.
const MIN_LEAKED_LENGTH = 8;

/**
 * A write-only value that an instance holds, and that the sender of the data may not know. Only a
 * whole copy of it is screened, or it could be guessed piece by piece from what gets withheld.
 */
export class StoredSecret {
  constructor(readonly value: unknown) {}
}

/** A text that the user's code wrote. */
export interface Suspect {
  readonly text: string;
  /** How many secrets had been met by then. It cannot show later ones. */
  readonly secretCount: number;
}

interface Place {
  isSecret: boolean;
  readonly below: Map<PathKey, Place>;
}

/** The write-only values that a walk has met, to screen the messages that know nothing of them. */
export class Secrets {
  readonly #values: unknown[] = [];
  /** Where those begin that were found after the walk, and which any message may show. */
  #lateStart = Infinity;
  #places: Place | undefined;

  get count(): number {
    return this.#values.length;
  }

  add(secret: unknown): void {
    this.#values.push(secret);
  }

  endOfWalk(): void {
    this.#lateStart = this.count;
  }

  /** One variant of a union may show what another, tried before or after it, calls write-only. */
  addPlace(path: readonly PathKey[]): void {
    let place = (this.#places ??= newPlace());
    for (const key of path) {
      const next = place.below.get(key) ?? newPlace();
      place.below.set(key, next);
      place = next;
    }
    place.isSecret = true;
  }

  /** The start of `path` that leads to a secret's place, if any does. */
  placeOn(path: readonly PathKey[]): PathKey[] | undefined {
    let place = this.#places;
    for (let length = 0; place; length++) {
      if (place.isSecret) return path.slice(0, length);
      place = place.below.get(path[length] as PathKey);
    }
    return undefined;
  }

  /** Those that show a secret. All are screened in one pass, since there may be many of both. */
  findLeaks(suspects: readonly Suspect[]): Set<Suspect> {
    const leaks = new Set<Suspect>();
    if (this.count === 0 || suspects.length === 0) return leaks;
    const pieces = new PieceIndex(suspects);
    const seen = { sent: new Set<unknown>(), stored: new Set<unknown>() };
    for (const [index, secret] of this.#values.entries()) {
      const isStored = secret instanceof StoredSecret;
      for (const text of textsIn(secret, isStored ? seen.stored : seen.sent)) {
        for (const suspect of isStored ? pieces.holding(text) : pieces.sharingPieceOf(text)) {
          if (index < suspect.secretCount || index >= this.#lateStart) leaks.add(suspect);
        }
      }
    }
    return leaks;
  }
}

function newPlace(): Place {
  return { isSecret: false, below: new Map() };
}

/** Which suspects hold each short piece of text, in lower case. */
class PieceIndex {
  readonly #texts: Map<Suspect, string>;
  readonly #byLength: Map<string, Suspect[]>[] = [];

  constructor(suspects: readonly Suspect[]) {
    this.#texts = new Map(suspects.map((each) => [each, each.text.toLowerCase()]));
  }

  holding(secret: string): Suspect[] {
    const start = secret.slice(0, MIN_LEAKED_LENGTH);
    const candidates = this.#piecesOf(start.length).get(start) ?? [];
    return candidates.filter((each) => this.#texts.get(each)?.includes(secret));
  }

  sharingPieceOf(secret: string): Iterable<Suspect> {
    const length = Math.min(secret.length, MIN_LEAKED_LENGTH);
    const pieces = this.#piecesOf(length);
    let found: Set<Suspect[]> | undefined;
    for (let start = 0; start + length <= secret.length; start++) {
      const holders = pieces.get(secret.slice(start, start + length));
      if (holders) (found ??= new Set()).add(holders);
    }
    return found ? [...found].flat() : [];
  }

  #piecesOf(length: number): Map<string, Suspect[]> {
    let pieces = this.#byLength[length];
    if (pieces) return pieces;
    pieces = this.#byLength[length] = new Map<string, Suspect[]>();
    for (const [suspect, text] of this.#texts) {
      for (let start = 0; start + length <= text.length; start++) {
        const piece = text.slice(start, start + length);
        const holders = pieces.get(piece);
        if (!holders) pieces.set(piece, [suspect]);
        else if (holders.at(-1) !== suspect) holders.push(suspect);
      }
    }
    return pieces;
  }
}

/** The new strings and numbers in a value, in lower case, as they are and as JSON escapes them. */
function textsIn(secret: unknown, seen: Set<unknown>): string[] {
  const texts: string[] = [];
  const parts = [secret];
  for (const part of parts) {
    if (seen.has(part)) continue;
    seen.add(part);
    if (part instanceof JsonNumber) parts.push(part.text);
    else if (typeof part === "number" || typeof part === "bigint") parts.push(String(part));
    else if (typeof part !== "string")
      for (const inner of Object.values(part ?? {})) parts.push(inner);
    else texts.push(...new Set([part.trim(), quote(part.trim()).slice(1, -1)]));
  }
  return texts.filter((text) => text !== "").map((text) => text.toLowerCase());
}
