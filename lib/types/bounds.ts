import type { Scope } from "../codec/scope.js";
import { plural } from "../errors/describe.js";
import type { Expectation } from "../errors/params.js";
import { type OptionRules, rule } from "../model/option-rules.js";

/** Inclusive bounds on the length of a string or an array. */
export interface LengthOptions {
  readonly minLength?: number;
  readonly maxLength?: number;
}

const COUNT = rule("a whole number", (value) => Number.isInteger(value) && Number(value) >= 0);

export const LENGTH_OPTIONS: OptionRules<LengthOptions> = { minLength: COUNT, maxLength: COUNT };

export function checkOrder(scope: Scope, owner: string, low = -Infinity, high = Infinity): void {
  if (low <= high) return;
  scope.mistake(
    `Nothing fits ${owner}: its minimum ${low} is above its maximum ${high}.`,
    "Swap them.",
  );
}

/** Says which bound a length breaks, as in "at least 3 items". */
export function brokenLength(
  length: number,
  { minLength = 0, maxLength = Infinity }: LengthOptions,
  unit: string,
): Expectation | undefined {
  if (length < minLength)
    return { text: `at least ${plural(minLength, unit)}`, params: { minLength } };
  if (length > maxLength)
    return { text: `at most ${plural(maxLength, unit)}`, params: { maxLength } };
  return undefined;
}
