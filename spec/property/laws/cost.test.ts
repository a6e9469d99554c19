// Cost follows size, for bad input too.
import { JsonMapper, MappingError, type Result, t } from "classlike";
import fc from "fast-check";
import { allIssues, workOf } from "../../support/work.js";
import { cases } from "../arbitraries/cases.js";
import { jsonDamage } from "../arbitraries/damage.js";
import { grow, growingPlans } from "../arbitraries/growing.js";
import { forAll, parameters } from "../runner.js";

const [SIZE, FACTOR, MAX_GROWTH] = [30, 10, 15];

/** In reads of the input. Screening a check's message lists and reads each hidden value once more. */
const MAX_SLOWDOWN = 5;

/** What an error may cost whatever its input, such as 200 lines of message. */
const FIXED_CHARACTERS = 20_000;

function resultOf(action: () => unknown): Result<unknown> {
  try {
    return { ok: true, value: action() };
  } catch (error) {
    if (error instanceof MappingError) return { ok: false, error };
    throw error;
  }
}

test("ten times the input costs about ten times as much, and bad input little more than good", () => {
  forAll(
    [growingPlans, fc.boolean()],
    (plan, compile) => {
      const { type, json } = grow(plan);
      const mapper = new JsonMapper({ compile });
      const measure = (size: number, isBad: boolean) =>
        workOf((input) => mapper.tryFromJSON(type, input), json(size, isBad));
      // The first call also links and compiles.
      measure(1, true);
      const [good, bad] = [measure(SIZE, false), measure(SIZE, true)];
      const [largeGood, largeBad] = [measure(SIZE * FACTOR, false), measure(SIZE * FACTOR, true)];

      expect(largeGood.issues).toEqual([]);
      expect(largeBad.issues).toHaveLength(1);
      expect(allIssues(largeBad.issues).length).toBeLessThanOrEqual(100);
      expect(largeGood.reads).toBeLessThanOrEqual(MAX_GROWTH * good.reads);
      expect(largeBad.reads).toBeLessThanOrEqual(MAX_GROWTH * bad.reads);
      expect(largeBad.reads).toBeLessThanOrEqual(MAX_SLOWDOWN * largeGood.reads);
      expect(largeBad.characters).toBeLessThanOrEqual(
        MAX_GROWTH * bad.characters + FIXED_CHARACTERS,
      );
      expect(largeBad.errorSize).toBeLessThanOrEqual(MAX_GROWTH * bad.errorSize);
    },
    Math.ceil(parameters.numRuns / 10),
  );
});

test("ten times the patch costs about ten times as much, good or bad", () => {
  forAll(
    [growingPlans],
    (plan) => {
      const { type, json } = grow(plan);
      const [mapper, record] = [new JsonMapper(), t.record(type)];
      const measure = (size: number, isBad: boolean) => {
        const value = mapper.fromJSON(record, { it: json(size, false) });
        const patch = (changes: unknown) => resultOf(() => mapper.patch(value, changes, record));
        return workOf(patch, { it: json(size, isBad) });
      };
      const [small, large] = [SIZE / 2, (SIZE / 2) * FACTOR];
      const [good, largeGood] = [measure(small, false), measure(large, false)];
      const [bad, largeBad] = [measure(small, true), measure(large, true)];

      expect(largeGood.issues).toEqual([]);
      expect(largeBad.issues).not.toEqual([]);
      expect(largeGood.reads).toBeLessThanOrEqual(MAX_GROWTH * good.reads);
      expect(largeBad.reads).toBeLessThanOrEqual(MAX_GROWTH * bad.reads);
    },
    Math.ceil(parameters.numRuns / 20),
  );
});

test("a fault after many sound items has the issues that it has alone", () => {
  forAll(
    [cases, jsonDamage],
    ({ type, json, mapperOptions, readOptions }, damage) => {
      const mapper = new JsonMapper(mapperOptions);
      const damaged = damage(JSON.parse(JSON.stringify(json)));
      const issuesAfter = (count: number) => {
        const sound = Array.from({ length: count }, (_, index) => [`k${index}`, json]);
        const input = Object.fromEntries([...sound, ["damaged", damaged], ["last", json]]);
        const result = mapper.tryFromJSON(t.record(type), input, readOptions);
        return result.ok ? "" : JSON.stringify(result.error.issues, null, 1);
      };
      expect(issuesAfter(80)).toBe(issuesAfter(1));
    },
    Math.ceil(parameters.numRuns / 4),
  );
});
