import type { Codec } from "../../codec/codec.js";
import type { PatchVariant, VariantCodec } from "../../codec/patching.js";

export interface Variant {
  /** Undefined in an untagged union, and for a fallback. */
  readonly tag?: string;
  readonly codec: VariantCodec;
}

/** The variants whose class is nearest to the value's own; none if it is an instance of none. */
export function nearestByClass(variants: readonly Variant[], value: unknown): Variant[] {
  if (typeof value !== "object" || value === null) return [];
  const distances = variants.map(({ codec }) => codec.distanceTo?.(value));
  const least = leastOf(distances);
  return least === undefined ? [] : variants.filter((_, index) => distances[index] === least);
}

/** The one variant that the value's class selects, if there is just one. */
export function ownVariant(variants: readonly Variant[], value: unknown): VariantCodec | undefined {
  const nearest = nearestByClass(variants, value);
  return nearest.length === 1 ? nearest[0]?.codec : undefined;
}

export function patchByClass(variants: readonly Variant[]): PatchVariant {
  return (current, ...rest) => ownVariant(variants, current)?.patchVariant?.(current, ...rest);
}

export function distanceToAny(codecs: readonly Codec[]): Codec["distanceTo"] {
  return (value) => leastOf(codecs.map((codec) => codec.distanceTo?.(value)));
}

function leastOf(distances: readonly (number | undefined)[]): number | undefined {
  const known = distances.filter((distance) => distance !== undefined);
  return known.length > 0 ? Math.min(...known) : undefined;
}
