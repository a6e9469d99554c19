import { brandError } from "./brand.js";
import { plural } from "./describe.js";

/** One thing that is wrong with a class or a type, and how to mend it. */
export interface Mistake {
  /** The class and field, such as "Pokemon.types". */
  readonly where: string;
  readonly problem: string;
  readonly fix: string;
}

/** A class or a type is declared wrongly. Thrown at its first use, whatever the data. */
export class DefinitionError extends Error {
  /** Every mistake in the type and in the classes that it reaches. */
  readonly mistakes: readonly Mistake[];

  constructor(mistakes: readonly Mistake[]) {
    const lines = mistakes.map(({ where, problem, fix }) => `- ${where}: ${problem}\n  ${fix}`);
    super([`${plural(mistakes.length, "mistake")} in the mapping`, ...lines].join("\n"));
    this.mistakes = mistakes;
  }
}

brandError(DefinitionError, "DefinitionError");

/** Throws if there are any, with each once: a class may be reached by several ways. */
export function throwMistakes(mistakes: readonly Mistake[]): void {
  if (mistakes.length === 0) return;
  const distinct = new Map(mistakes.map((each) => [each.where + each.problem, each]));
  throw new DefinitionError([...distinct.values()]);
}
