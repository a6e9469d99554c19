import * as dropIn from "classlike/class-transformer";
import fc from "fast-check";
import { parameters } from "../property/runner.js";
import { scenario } from "./differential/arbitraries.js";
import { compare, type Ending } from "./differential/compare.js";
import type { Library } from "./differential/stage.js";

const TIMEOUT = 30_000 + parameters.numRuns * 100;
const MAX_SHRINKS = 2000;

const candidate: Library = dropIn;

test(
  "random classes, options and inputs give what class-transformer gives",
  async () => {
    const counts: Record<Ending, number> = { returned: 0, threw: 0, "too deep": 0, waived: 0 };
    await fc.assert(
      fc.asyncProperty(fc.limitShrink(scenario, MAX_SHRINKS), async (each) => {
        for (const ending of await compare(candidate, each)) counts[ending]++;
      }),
      parameters,
    );
    if (process.env.PROPERTY_RUNS) console.log(`Seed ${parameters.seed}:`, counts);

    // Two libraries that only ever threw would agree too.
    const calls = Object.values(counts).reduce((sum, count) => sum + count);
    expect(counts.returned / calls).toBeGreaterThan(0.75);
    expect(counts.waived / calls).toBeLessThan(0.03);
  },
  TIMEOUT,
);

const reversed = (value: object) => Object.fromEntries(Object.entries(value).reverse());

test.each<[string, Partial<Record<keyof Library, unknown>>]>([
  [
    "keys in another order",
    {
      instanceToPlain(value: unknown, options?: dropIn.ClassTransformOptions) {
        const plain = dropIn.instanceToPlain(value, options);
        return plain?.constructor === Object ? reversed(plain) : plain;
      },
    },
  ],
  [
    "an ignored option of a decorator",
    {
      Expose: (options?: dropIn.ExposeOptions) => dropIn.Expose({ ...options, groups: undefined }),
    },
  ],
  [
    "a discriminator left in the input",
    {
      Type: (type: () => typeof Object, options?: dropIn.TypeOptions) =>
        dropIn.Type(type, { ...options, keepDiscriminatorProperty: true }),
    },
  ],
])(
  "the comparison notices %s",
  async (_, fault) => {
    const faulty = { ...candidate, ...fault } as Library;
    const { errorInstance } = await fc.check(
      fc.asyncProperty(scenario, async (each) => void (await compare(faulty, each))),
      { seed: 151, numRuns: 2000, endOnFailure: true },
    );
    expect(String(errorInstance)).toContain("toEqual");
  },
  TIMEOUT,
);
