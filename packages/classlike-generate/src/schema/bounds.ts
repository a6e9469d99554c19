import { multipleTest } from "../library.js";
import type { Bounds, Lengths } from "../model/model.js";
import type { SchemaNode } from "./node.js";

function numbersAt(parts: readonly SchemaNode[], keyword: string): number[] {
  return parts.map(({ keywords }) => keywords[keyword]).filter((it) => typeof it === "number");
}

/** The tightest of the parts' bounds on a length, if they have any. */
export function lengthsOf(
  parts: readonly SchemaNode[],
  of: "Length" | "Items",
): Lengths | undefined {
  const minLength = Math.max(0, ...numbersAt(parts, `min${of}`));
  return lengths(minLength, Math.min(...numbersAt(parts, `max${of}`)));
}

export function lengths(minLength: number, maxLength: number): Lengths | undefined {
  if (minLength === 0 && maxLength === Infinity) return undefined;
  return { minLength: minLength || undefined, maxLength: finite(maxLength) };
}

export function fitsLength(length: number, { minLength = 0, maxLength = Infinity }: Lengths = {}) {
  return length >= minLength && length <= maxLength;
}

/** The tightest of the parts' bounds on a number, with one for each side at most. */
export function boundsOf(parts: readonly SchemaNode[]): Bounds {
  const limits = (side: "Minimum" | "Maximum") => {
    const [inclusive, exclusive] = [side.toLowerCase(), `exclusive${side}`];
    const flagged = parts.filter(({ keywords }) => keywords[exclusive] === true);
    const open = [...numbersAt(parts, exclusive), ...numbersAt(flagged, inclusive)];
    return [numbersAt(parts, inclusive), open];
  };
  const [min = -Infinity, above = -Infinity] = limits("Minimum").map((all) => Math.max(...all));
  const [max = Infinity, below = Infinity] = limits("Maximum").map((all) => Math.min(...all));
  return {
    ...(above >= min ? { exclusiveMin: finite(above) } : { min }),
    ...(below <= max ? { exclusiveMax: finite(below) } : { max }),
    multipleOf: numbersAt(parts, "multipleOf")[0],
  };
}

export function fitsBounds(value: number, bounds: Bounds): boolean {
  const { min = -Infinity, exclusiveMin = -Infinity, max = Infinity } = bounds;
  const { exclusiveMax = Infinity } = bounds;
  return value >= min && value > exclusiveMin && value <= max && value < exclusiveMax;
}

export function isEmptyRange(bounds: Bounds, isInteger: boolean): boolean {
  const [low, high] = rangeOf(bounds);
  const hasMultipleOf = (step: number) => {
    if (high - low > 2 * step) return true;
    const first = Math.floor(low / step);
    // In binary, 3 × 0.1 misses 0.3.
    const nearLow = [0, 1, 2].map((next) => Number(((first + next) * step).toPrecision(15)));
    return [low, high, ...nearLow].filter((it) => fitsBounds(it, bounds)).some(multipleTest(step));
  };
  const steps = [isInteger ? 1 : [], bounds.multipleOf ?? []].flat();
  return !(low < high || fitsBounds(low, bounds)) || !steps.every(hasMultipleOf);
}

export function rangeOf(bounds: Bounds): [low: number, high: number] {
  return [
    bounds.min ?? bounds.exclusiveMin ?? -Infinity,
    bounds.max ?? bounds.exclusiveMax ?? Infinity,
  ];
}

function finite(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}
