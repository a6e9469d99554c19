import { describeChoices, describeText, describeValue } from "../errors/describe.js";
import { findNearTwin } from "../errors/near-twin.js";
import { type Dictionary, getKey, isJsonObject } from "../json/value.js";

/** What the value of one option must be. */
export interface OptionRule {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

export type OptionRules<Options> = Readonly<Record<keyof Options, OptionRule>>;

export interface Problem {
  readonly problem: string;
  readonly fix: string;
}

export const rule = (expected: string, accepts: OptionRule["accepts"]): OptionRule => ({
  expected,
  accepts,
});

export const oneOf = (...choices: unknown[]): OptionRule =>
  rule(describeChoices(choices), (value) => choices.includes(value));

export const ANYTHING = rule("anything", () => true);
export const FLAG = rule("true or false", (value) => typeof value === "boolean");
export const TEXT = rule("a string", (value) => typeof value === "string");
export const FUNCTION = rule("a function", (value) => typeof value === "function");
export const TEXT_LIST = rule(
  "an array of strings",
  (value) => Array.isArray(value) && value.every(TEXT.accepts),
);
export const INDENT = rule("a number of spaces, or a string of white space", (value) =>
  typeof value === "string" ? /^[ \t]*$/.test(value) : Number.isInteger(value),
);

/** JavaScript callers get no help from the compiler, and a misspelt option must not be silent. */
export function findOptionProblems(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): Problem[] {
  const names = Object.keys(rules);
  const listing = `Its options are ${names.join(", ")}.`;
  if (!isJsonObject(options)) {
    return [{ problem: `${owner} got ${describeValue(options)} for its options.`, fix: listing }];
  }
  return Object.entries(options).flatMap(([name, value]) => {
    const found = names.includes(name) ? rules[name] : undefined;
    if (!found) {
      const twin = findNearTwin(name, names);
      const problem = `${owner} has no option ${describeText(name)}.`;
      return { problem, fix: twin ? `Write "${twin}".` : listing };
    }
    if (value === undefined || found.accepts(value)) return [];
    const problem = `The option ${name} of ${owner} is ${describeValue(value)}.`;
    return { problem, fix: `Give ${found.expected}.` };
  });
}

/** A copy that states every option, so that none is looked up on `Object.prototype`. */
export function statedOptions<Options>(options: Options, rules: object): Options {
  const entries = Object.keys(rules).map((name) => [name, getKey(options as Dictionary, name)]);
  return Object.fromEntries(entries) as Options;
}

/** For the options of a call, where a mistake is the caller's and no class is to blame. */
export function assertOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, OptionRule>>,
): void {
  const problems = findOptionProblems(owner, options, rules);
  if (problems.length === 0) return;
  throw new TypeError(problems.map(({ problem, fix }) => `${problem} ${fix}`).join("\n"));
}
