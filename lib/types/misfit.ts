import type { Class } from "../model/type.js";

/** How far the instances in a value are from the classes that they are written as. */
export interface Misfit {
  /** The sum of the prototypes that lie between them. */
  readonly distance: number;
  /** The class of the last such instance. */
  readonly type: Class;
}

/** The distance to a class that an instance does not extend, which is worse than to any parent. */
const UNRELATED = 2 ** 20;

// Not on the walk, since one call may hand its parts to several walks.
let current: Misfit | undefined;
let isMeasuring = false;
let measured: Misfit | undefined;

export function noteMisfit(type: Class, distance = UNRELATED): void {
  if (isMeasuring) current = { type, distance: distance + (current?.distance ?? 0) };
}

/** Runs `write` apart from the measurement around it. `lastMisfit` then tells how well it fitted. */
export function measuringMisfit<T>(write: () => T): T {
  const [outer, wasMeasuring] = [current, isMeasuring];
  current = undefined;
  isMeasuring = true;
  try {
    return write();
  } finally {
    measured = current;
    current = outer;
    isMeasuring = wasMeasuring;
  }
}

export function lastMisfit(): Misfit | undefined {
  return measured;
}
