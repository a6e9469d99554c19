import { INVALID, type Step } from "../codec/walk.js";
import type { QuickWalk } from "./quick-walk.js";

/** A document with fewer parts than this is simply explained. */
const SMALL_DOCUMENT = 64;
const SOUND_RESULTS_NEEDED = 4;
const BACK_OFF = 4;

/** How one step has fared in this walk. */
export interface StepHistory {
  /** Its sound results since the quick walk last failed on it. */
  sound: number;
  needed: number;
}

/**
 * Explaining is many times slower than the quick walk, and most of a bad document is sound. So the
 * parts that are likely to be sound go to the quick walk first.
 *
 * A wrong guess costs a pass over that part, and a wrong guess at every level would be quadratic.
 * So a step is only trusted once it has given a few sound results. That singles out what repeats,
 * such as the items of a list, and leaves out the wrappers on the way to the fault. Inside a part
 * on which the guess was wrong, the step needs several times as many.
 */
export class Skipping {
  #visits = 0;
  #histories: Map<Step, StepHistory> | undefined;
  #lastStep: Step | undefined;
  #lastHistory: StepHistory | undefined;
  /** What the variants of unions have been explained on. The next variant meets it again. */
  #explained: Set<unknown> | undefined;

  constructor(private readonly quick: QuickWalk) {}

  historyOf(step: Step): StepHistory | undefined {
    if (step === this.#lastStep) return this.#lastHistory;
    if (++this.#visits < SMALL_DOCUMENT) return undefined;
    let history = (this.#histories ??= new Map<Step, StepHistory>()).get(step);
    if (!history) this.#histories.set(step, (history = { sound: 0, needed: SOUND_RESULTS_NEEDED }));
    this.#lastStep = step;
    return (this.#lastHistory = history);
  }

  trusts({ sound, needed }: StepHistory, input: unknown): boolean {
    return sound >= needed && !this.#explained?.has(input);
  }

  noteExplainedInVariant(container: object): void {
    (this.#explained ??= new Set()).add(container);
  }

  /** The quick walk's result. After `INVALID`, explain the part, and then call `recover`. */
  tryQuickly(history: StepHistory, step: Step, input: unknown, depth: number): unknown {
    try {
      const result = step(input, this.quick, depth);
      if (result !== INVALID) return result;
    } catch {
      // The explaining walk meets it again, and knows what to make of it.
    }
    history.sound = 0;
    history.needed *= BACK_OFF;
    return INVALID;
  }

  recover(history: StepHistory): void {
    history.needed /= BACK_OFF;
  }
}
