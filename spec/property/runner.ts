import fc from "fast-check";

const { PROPERTY_RUNS, PROPERTY_SEED } = process.env;

/**
 * A fixed seed keeps `npm test` repeatable. `PROPERTY_RUNS=10000 npx jest spec/property` searches
 * further, from a new seed; a failure prints it, and `PROPERTY_SEED` replays it.
 */
export const parameters = {
  numRuns: Number(PROPERTY_RUNS ?? 400),
  seed: Number(PROPERTY_SEED ?? (PROPERTY_RUNS ? Date.now() % 2 ** 31 : 151)),
};

// A smaller early choice redraws the later ones, so shrinking a case would go on for minutes.
const MAX_SHRINKS = 500;

/** Runs `check` on values from these arbitraries, and throws with a small one that fails. */
export function forAll<Values extends unknown[]>(
  arbitraries: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  check: (...values: Values) => void,
  numRuns = parameters.numRuns,
): void {
  const inputs = fc.limitShrink(fc.tuple<Values>(...arbitraries), MAX_SHRINKS);
  fc.assert(
    fc.property(inputs, (values) => check(...values)),
    { ...parameters, numRuns },
  );
}
