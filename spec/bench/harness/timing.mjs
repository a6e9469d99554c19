const wallClock = () => performance.now();

function cpuClock() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

// V8 needs about half a second of calls to optimise the long functions that zod and sury generate,
// which then run six times as fast. The rounds are the warm-up, so keep their total above that.
export const fullEffort = { batchMs: 15, rounds: 36, processes: 9, clock: wallClock };

// CPU time leaves out what else the machine is doing, but counts the collector's helper threads.
export const quickEffort = {
  batchMs: 10,
  rounds: 36,
  processes: 3,
  clock: cpuClock,
  isQuick: true,
};

// A batch of one long call would often miss the collection of its own garbage.
const [LEAST_CALLS, LONG_BATCH_MS] = [4, 60];
const LEAST_ROUNDS = 6;

/** Every result is stored here, where the optimiser cannot prove it unused. */
export const sink = { result: undefined };

function batchMilliseconds({ run, input }, calls, clock) {
  const start = clock();
  for (let call = 0; call < calls; call++) sink.result = run(input);
  return clock() - start;
}

// One loop times everyone. Having seen several functions, it inlines none, not even the first task.
for (const run of [() => 0, () => "", () => null]) batchMilliseconds({ run }, 100_000, wallClock);

function callsToFill(task, { batchMs, clock }) {
  let calls = 1;
  while (batchMilliseconds(task, calls, clock) < batchMs / 2) calls *= 2;
  return calls;
}

/**
 * Times `run(input)` for each task, in interleaved rounds, so that a slow spell of the machine
 * falls on all of them. A task with long batches, or a `share` below 1, sits out some rounds.
 * Returns the tasks, each with its best `microseconds` a call.
 */
export function race(tasks, effort) {
  const { batchMs, rounds, clock } = effort;
  const entries = tasks.map((task) => ({
    task,
    calls: callsToFill(task, effort),
    bestMs: Infinity,
    nextRound: 0,
  }));
  for (let round = 0; round < rounds; round++) {
    // The order alternates, so that no task always inherits the same neighbour's garbage.
    for (const entry of round % 2 === 0 ? entries : entries.toReversed()) {
      if (round < Math.floor(entry.nextRound)) continue;
      const callMs = batchMilliseconds(entry.task, entry.calls, clock) / entry.calls;
      const bestMs = (entry.bestMs = Math.min(entry.bestMs, callMs));
      const leastCalls = Math.min(LEAST_CALLS, LONG_BATCH_MS / bestMs);
      entry.calls = Math.ceil(Math.max(batchMs / bestMs, leastCalls));
      const roundsUsed = (entry.calls * bestMs) / batchMs / (entry.task.share ?? 1);
      entry.nextRound += Math.min(roundsUsed, rounds / LEAST_ROUNDS);
    }
  }
  return entries.map(({ task, bestMs }) => ({ ...task, microseconds: bestMs * 1000 }));
}
