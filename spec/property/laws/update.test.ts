// An update changes only what it names.
import { SomethingLike } from "classlike";
import fc from "fast-check";
import { type Case, cases } from "../arbitraries/cases.js";
import { jsonDamage } from "../arbitraries/damage.js";
import { declaredFields } from "../arbitraries/declare.js";
import type { Field } from "../arbitraries/fields.js";
import { forAll } from "../runner.js";
import { snapshot } from "../snapshot.js";
import {
  attempt,
  bind,
  engines,
  isObject,
  isOutsideGroups,
  numRuns,
  overwrite,
  partsOf,
} from "./support.js";

/** Gives the fields that no patch can reach a value that is not their default. */
function store(value: unknown, drawn: Case): unknown {
  return overwrite(value, "stored", (it) => it.options.readOnly || isOutsideGroups(it, drawn));
}

/** Some of the keys of an object, at every level. */
function prune(json: unknown, keeps: Iterator<boolean>): unknown {
  if (!isObject(json) || Array.isArray(json)) return json;
  const kept = Object.entries(json).filter(() => keeps.next().value);
  return Object.fromEntries(kept.map(([key, part]) => [key, prune(part, keeps)]));
}

function keysIn(json: unknown): string[] {
  if (!isObject(json)) return [];
  return Object.entries(json).flatMap(([key, part]) => [key, ...keysIn(part)]);
}

/** No two fields of a case have one key, so it does not matter where the patch has it. */
function isNamed(field: Field, keys: readonly string[]): boolean {
  if (field.flattened) return field.flattened.some((inner) => isNamed(inner, keys));
  // A flattened record or union has no fixed keys.
  if (field.options.flatten) return keys.length > 0;
  return [field.path[0], ...(field.options.aliases ?? [])].some((key) => keys.includes(key));
}

/**
 * Notes what a value holds, and returns the test of its successor. An array is replaced whole, and
 * a `SomethingLike` is its raw JSON, so there is no successor to what is inside those.
 */
function expectations(before: unknown, drawn: Case, keys: string[]): (after: unknown) => void {
  const isReplaced = [Array, Set, SomethingLike].some((type) => before instanceof type);
  if (!isObject(before) || isReplaced) return () => undefined;
  const fields = declaredFields(before);
  const parts = fields?.map(({ member }) => [member, before[member]] as const) ?? partsOf(before);
  const inner = parts.map(([key, part]) => [key, expectations(part, drawn, keys)] as const);
  const unnamed = (fields ?? [])
    .filter((it) => !isNamed(it, keys) || it.options.readOnly || isOutsideGroups(it, drawn))
    .map((field) => ({ field, state: snapshot(before[field.member]) }));

  return (after) => {
    if (!isObject(after)) return;
    for (const [key, expectOfPart] of inner)
      expectOfPart(after instanceof Map ? after.get(key) : after[key as string]);
    for (const { field, state } of unnamed) {
      if (declaredFields(after)?.includes(field))
        expect([field.member, snapshot(after[field.member])]).toEqual([field.member, state]);
    }
  };
}

test("a patch leaves every field that it does not name, or changes nothing at all", () => {
  const verdicts = { applied: 0, refused: 0 };
  const attempts = fc.array(
    fc.tuple(fc.infiniteStream(fc.boolean()), fc.option(jsonDamage, { freq: 2 })),
    { minLength: 3, maxLength: 6 },
  );
  forAll(
    [cases, engines, attempts],
    (drawn, engine, plans) => {
      const { read, patch } = bind(drawn, engine);
      for (const [keeps, damage] of plans) {
        const value = store(read(drawn.json), drawn);
        const part = prune(drawn.otherJson(), keeps);
        const changes = damage ? damage(part) : part;
        if (!isObject(value) || !isObject(changes)) continue;

        const before = snapshot(value);
        const expectOfResult = expectations(value, drawn, keysIn(changes));
        const outcome = attempt(() => patch(value, changes));
        verdicts[outcome.error ? "refused" : "applied"]++;
        if (outcome.error) expect(snapshot(value)).toBe(before);
        else expectOfResult(outcome.value);
      }
    },
    numRuns,
  );
  expect(Math.min(verdicts.applied, verdicts.refused)).toBeGreaterThan(numRuns / 4);
});

test("an empty patch changes nothing that is written", () => {
  forAll(
    [cases, engines],
    (drawn, engine) => {
      const { read, write, patch } = bind(drawn, engine);
      const value = read(drawn.json);
      // Under `coerce` an object may stand for a list of one, and a patch replaces a list.
      const isPatchable =
        isObject(value) && isObject(drawn.written) && !Array.isArray(drawn.written);
      if (isPatchable) expect(write(patch(read(drawn.json), {}))).toBe(write(value));
    },
    numRuns,
  );
});
