import { setFlagsFromString } from "node:v8";

// By the chance of when a collection falls, V8 may decide that an object literal is long-lived and
// allocate it in the old generation from then on, which makes one contender many times slower.
setFlagsFromString("--no-allocation-site-pretenuring");

// V8 needs about half a second of calls to optimise the long functions that zod and sury generate,
// which then run six times as fast. The rounds are the warm-up, so keep their total well above that.
export const fullEffort = { batchMs: 20, rounds: 45, processes: 9 };
export const quickEffort = { batchMs: 10, rounds: 8, processes: 3 };

/** Every result is stored here, where the optimiser cannot prove it unused. */
export const sink = { result: undefined };

function batchMilliseconds({ run, input }, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) sink.result = run(input);
  return performance.now() - start;
}

// One loop times everyone. Having seen several functions, it inlines none, not even the first task.
for (const run of [() => 0, () => "", () => null]) batchMilliseconds({ run }, 100_000);

function callsToFill(task, batchMs) {
  let calls = 1;
  while (batchMilliseconds(task, calls) < batchMs / 2) calls *= 2;
  return calls;
}

/**
 * Times `run(input)` for each task, in interleaved rounds, so that a slow spell of the machine
 * falls on all of them. Returns the tasks, each with its best `microseconds` a call.
 */
export function race(tasks, { batchMs, rounds }) {
  const entries = tasks.map((task) => ({
    task,
    calls: callsToFill(task, batchMs),
    bestMs: Infinity,
  }));
  for (let round = 0; round < rounds; round++) {
    // The order alternates, so that no task always inherits the same neighbour's garbage.
    for (const entry of round % 2 === 0 ? entries : entries.toReversed()) {
      const callMs = batchMilliseconds(entry.task, entry.calls) / entry.calls;
      entry.bestMs = Math.min(entry.bestMs, callMs);
      entry.calls = Math.ceil(batchMs / entry.bestMs);
    }
  }
  return entries.map(({ task, bestMs }) => ({ ...task, microseconds: bestMs * 1000 }));
}
