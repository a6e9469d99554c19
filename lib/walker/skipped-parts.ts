import type { Step } from "../codec/walk.js";
import type { PathKey } from "../errors/issue.js";

/** Neighbours in one container, mapped by one step. */
interface Run {
  readonly step: Step;
  readonly depth: number;
  readonly path: readonly PathKey[];
  readonly isInVariant: boolean;
  /** For the items of an array, the index of the first. */
  readonly keys: PathKey[] | number;
  /** Undefined once a part has been taken. */
  readonly inputs: unknown[];
}

export type Revisit = (step: Step, input: object, path: readonly PathKey[], depth: number) => void;

/**
 * The parts that only the quick walk has seen. It does not note hidden values, so the few parts
 * that an issue could show are walked again before the error goes out.
 */
export class SkippedParts {
  readonly #runs: Run[] = [];
  #open: (Run & { readonly keys: PathKey[] }) | undefined;

  /** A place in the list: the parts that are added from now on come after it. */
  mark(): number {
    this.#open = undefined;
    return this.#runs.length;
  }

  add(
    step: Step,
    input: unknown,
    path: readonly PathKey[],
    key: PathKey,
    depth: number,
    isInVariant: boolean,
  ): void {
    if (this.#open?.step !== step) {
      this.#open = { step, depth, path: [...path], isInVariant, keys: [], inputs: [] };
      this.#runs.push(this.#open);
    }
    this.#open.keys.push(key);
    this.#open.inputs.push(input);
  }

  addItems(
    step: Step,
    inputs: unknown[],
    path: readonly PathKey[],
    firstIndex: number,
    depth: number,
    isInVariant: boolean,
  ): void {
    this.#runs.push({ step, depth, path: [...path], isInVariant, keys: firstIndex, inputs });
  }

  /** Revisits all parts between two marks. */
  takeBetween(start: number, end: number, revisit: Revisit): void {
    for (const run of this.#runs.slice(start, end)) {
      for (let index = 0; index < run.inputs.length; index++) take(run, index, revisit);
    }
  }

  /** Revisits the parts that `path` leads into, as some variant of a union read them. */
  takeAlong(path: readonly PathKey[], revisit: Revisit): void {
    for (const run of this.#runs) {
      const key = path[run.path.length];
      if (!run.isInVariant || key === undefined) continue;
      if (run.path.every((each, index) => each === path[index]))
        take(
          run,
          typeof run.keys === "number" ? Number(key) - run.keys : run.keys.indexOf(key),
          revisit,
        );
    }
  }
}

function take({ step, depth, path, keys, inputs }: Run, index: number, revisit: Revisit): void {
  const input = inputs[index];
  if (typeof input !== "object" || input === null) return;
  inputs[index] = undefined;
  revisit(
    step,
    input,
    [...path, typeof keys === "number" ? keys + index : (keys[index] as PathKey)],
    depth,
  );
}
