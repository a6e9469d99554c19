import type { Naming, UnknownKeys } from "classlike";
import fc from "fast-check";
import type { Feature } from "./features.js";
import { HOSTILE_NAMES } from "./names.js";

/** The options that a case is mapped under, which decide what its good JSON looks like. */
export interface Settings {
  readonly naming: Naming | undefined;
  readonly unknownKeys: UnknownKeys;
  readonly omitNull: boolean;
  readonly coerce: boolean;
  readonly groups: readonly string[];
  /** Nothing is drawn that the manual lists as lost in writing, such as a `writeOnly` field. */
  readonly isLossless: boolean;
}

/** The random choices of one case. They shrink towards the first option, so list the plainest first. */
export class Draw {
  readonly features = new Set<Feature>();
  /** The classes drawn so far, in words, for the report of a failure. */
  readonly declarations: string[] = [];
  readonly settings: Settings;
  readonly #names = new Set<string>();

  constructor(
    readonly from: fc.GeneratorValue,
    drawSettings: (draw: Draw) => Settings,
  ) {
    this.settings = drawSettings(this);
  }

  int(min: number, max: number): number {
    return min + this.from(fc.nat, max - min);
  }

  oneIn(odds: number): boolean {
    return this.int(1, odds) === odds;
  }

  pick<const T>(options: readonly T[]): T {
    return options[this.int(0, options.length - 1)];
  }

  some<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: this.int(min, max) }, make);
  }

  /** Decides whether to use a feature, and notes it if so. */
  uses(feature: Feature, odds: number): boolean {
    const isUsed = this.oneIn(odds);
    if (isUsed) this.features.add(feature);
    return isUsed;
  }

  /** Chooses among features, and notes the one chosen. */
  choose<T>(table: Partial<Record<Feature, T>>): T {
    const feature = this.pick(Object.keys(table) as Feature[]);
    this.features.add(feature);
    return table[feature] as T;
  }

  /** A name that nothing else in the case has, so that flattened keys and tags never collide. */
  name(pool: readonly string[] = HOSTILE_NAMES): string {
    let name = this.pick(pool);
    while (this.#names.has(name)) name += "x";
    this.#names.add(name);
    return name;
  }
}
