import type { Codec } from "../codec/codec.js";
import { holdsSecrets } from "../codec/traits.js";
import { INVALID, type Step, type Walk } from "../codec/walk.js";
import type { PathKey } from "../errors/issue.js";
import { copyMappedAhead } from "./mapped-ahead.js";
import { SkippedParts } from "./skipped-parts.js";

/** A document with fewer parts than this is simply explained. */
const SMALL_DOCUMENT = 64;
const SOUND_RESULTS_NEEDED = 4;
const BACK_OFF = 4;

/** How one step has fared in this walk. */
interface History {
  /** Its sound results since the quick walk last failed on it. */
  sound: number;
  needed: number;
}

/** A part that is being explained. */
interface Part {
  readonly history: History | undefined;
  /** The quick walk was tried on it in vain. */
  readonly wasWrong: boolean;
  /** Where its own skipped parts begin. */
  readonly skippedStart: number;
  readonly outer: Part | undefined;
}

/**
 * Decides which parts of a document the explaining walk skips. It is many times slower than the quick
 * walk, and most of a bad document is sound, so likely sound parts go to the quick walk first.
 *
 * A wrong guess costs a pass over that part, and a wrong guess at every level would be quadratic.
 * So a step is only trusted once it has given a few sound results. That singles out what repeats,
 * such as the items of a list, and leaves out the wrappers on the way to the fault. Inside a part
 * on which the guess was wrong, the step needs several times as many.
 */
export class Skipping {
  readonly skipped = new SkippedParts();

  #isStopped = false;
  #isInVariant = false;
  #part: Part | undefined;
  #visits = 0;
  #histories: Map<Step, History> | undefined;
  /** What a variant of a union was explained on. The next variant meets it again. */
  #explained: Set<unknown> | undefined;
  #holdsSecrets: boolean | undefined;

  constructor(
    private readonly walk: Walk,
    private readonly quick: Walk,
    private readonly root: Codec,
    private readonly path: readonly PathKey[],
  ) {}

  /**
   * Maps a part quickly if that is worth a try. Otherwise gives `INVALID`, and the caller explains
   * it and then calls `leave`. Two calls and no callback, since deep input needs the stack.
   */
  enter(step: Step, input: unknown, key: PathKey, depth: number): unknown {
    const history = this.#historyOf(step);
    const isTrusted = history !== undefined && history.sound >= history.needed;
    const result = isTrusted ? this.#tryQuickly(step, input, depth) : INVALID;
    if (result === INVALID) this.#open(history, isTrusted);
    else if (typeof input === "object" && this.#notesSkipped())
      this.skipped.add(step, input, this.path, key, depth, this.#isInVariant);
    return result;
  }

  /** As `enter`, for the items from `first` on. Gives the index of the one to explain. */
  enterItems(
    step: Step,
    items: readonly unknown[],
    first: number,
    results: unknown[],
    depth: number,
  ): number {
    const start = first > 0 ? first : copyMappedAhead(items, results);
    const history = this.#historyOf(step);
    const isTrusted = history !== undefined && history.sound >= history.needed;
    // If all others are sound, the fault is likely in the last item, so that one is not tried.
    const end = isTrusted ? items.length - 1 : start;
    let index = start;
    for (; index < end; index++) {
      const result = this.#tryQuickly(step, items[index], depth);
      if (result === INVALID) break;
      results[index] = result;
    }
    if (index > start && this.#notesSkipped())
      this.skipped.addItems(
        step,
        items.slice(start, index),
        this.path,
        start,
        depth,
        this.#isInVariant,
      );
    this.#open(history, index < end);
    return index;
  }

  /** Ends the part that was last entered. */
  leave(result: unknown): void {
    const { history, wasWrong, outer } = this.#part as Part;
    if (history && wasWrong) history.needed /= BACK_OFF;
    if (history && result !== INVALID) history.sound++;
    this.#part = outer;
    this.skipped.mark();
  }

  /** Gives the function that leaves the variant, from wherever in it the walk has stopped. */
  enterVariant(): () => void {
    const [part, wasInVariant] = [this.#part, this.#isInVariant];
    this.#isInVariant = true;
    this.skipped.mark();
    return () => {
      while (this.#part !== part) this.leave(INVALID);
      this.skipped.mark();
      this.#isInVariant = wasInVariant;
    };
  }

  /** The marks around what has been skipped in the part that is being explained. */
  skippedInPart(): readonly [start: number, end: number] {
    return [this.#part?.skippedStart ?? 0, this.skipped.mark()];
  }

  /** From now on, every part is explained. */
  stop(): void {
    this.#isStopped = true;
  }

  noteExplained(container: object): void {
    if (this.#isInVariant) (this.#explained ??= new Set()).add(container);
  }

  #tryQuickly(step: Step, input: unknown, depth: number): unknown {
    if (this.#isInVariant && this.#explained?.has(input)) return INVALID;
    try {
      return step(input, this.quick, depth);
    } catch {
      // The explaining walk meets it again, and knows what to make of it.
      return INVALID;
    }
  }

  #open(history: History | undefined, wasWrong: boolean): void {
    if (history && wasWrong) [history.sound, history.needed] = [0, history.needed * BACK_OFF];
    this.#part = { history, wasWrong, skippedStart: this.skipped.mark(), outer: this.#part };
  }

  #historyOf(step: Step): History | undefined {
    if (++this.#visits < SMALL_DOCUMENT || this.#isStopped || this.walk.patch) return undefined;
    let history = (this.#histories ??= new Map<Step, History>()).get(step);
    if (!history) this.#histories.set(step, (history = { sound: 0, needed: SOUND_RESULTS_NEEDED }));
    return history;
  }

  #notesSkipped(): boolean {
    return (this.#holdsSecrets ??= holdsSecrets(this.root));
  }
}
