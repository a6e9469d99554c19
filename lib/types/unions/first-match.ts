import type { VariantCodec } from "../../codec/patching.js";
import { type Direction, INVALID, type Step, type Walk } from "../../codec/walk.js";
import type { VariantIssues } from "../../errors/issue.js";
import { anyOf } from "../../json/schema.js";
import { lastMisfit, measuringMisfit, type Misfit, noteMisfit } from "../misfit.js";
import { reportNoFit, writeBestFit } from "./best-fit.js";
import { distanceToAny, nearestByClass, patchByClass, type Variant } from "./by-class.js";
import { unionSpreader } from "./flattened.js";
import type { Origins } from "./origins.js";

const NONE: readonly Variant[] = [];

/** For `t.union`, and to write tagged values that, like strings, have no class to go by. */
export function firstMatching(
  variants: readonly Variant[],
  candidatesFor: (input: unknown, direction: Direction) => readonly Variant[] = () => variants,
  origins?: Origins,
): VariantCodec {
  const codecs = variants.map(({ codec }) => codec);
  const hasClasses = codecs.some((codec) => codec.distanceTo);

  const read: Step = (json, walk, depth) =>
    readFirstFit(candidatesFor(json, "read"), origins, json, walk, depth);

  const write: Step = (value, walk, depth) => {
    const nearest = hasClasses ? nearestByClass(variants, value) : [];
    // An array is only judged by its first item, so there the others get their turn.
    const isSettled = nearest.length > 0 && !(origins && Array.isArray(value));
    const candidates = isSettled ? nearest : ahead(nearest, candidatesFor(value, "write"));
    const origin = origins?.of(value);
    const first = origin ? candidates.filter(({ codec }) => codec === origin) : NONE;
    return writeBestFit(ahead(first, candidates), value, walk, depth);
  };

  return {
    name: [...new Set(codecs.map((codec) => codec.name))].join(" | "),
    shape: { kind: "union", variants: codecs },
    read: remembering(read),
    write: remembering(write),
    describe: (describer) => anyOf(codecs.map((codec) => describer.of(codec))),
    isPrimitive: codecs.every((codec) => codec.isPrimitive),
    parts: () => codecs,
    alternatives: () => codecs,
    spreader: unionSpreader,
    literals: codecs.every(({ literals }) => literals)
      ? codecs.flatMap(({ literals }) => literals)
      : undefined,
    distanceTo: hasClasses ? distanceToAny(codecs) : undefined,
    patchVariant: patchByClass(variants),
  };
}

function ahead(first: readonly Variant[], all: readonly Variant[]): readonly Variant[] {
  return first.length > 0 ? [...first, ...all.filter((each) => !first.includes(each))] : all;
}

function readFirstFit(
  variants: readonly Variant[],
  origins: Origins | undefined,
  json: unknown,
  walk: Walk,
  depth: number,
): unknown {
  const failures: VariantIssues[] = [];
  for (const { codec } of variants) {
    const { result, issues } = walk.attempt(codec.read, json, depth);
    if (result !== INVALID) {
      origins?.note(codec, result);
      return result;
    }
    if (walk.explains) failures.push({ name: codec.name, issues });
  }
  return reportNoFit(variants, json, failures, walk);
}

/** What a union made of an object. */
interface Known {
  readonly result: unknown;
  readonly misfit: Misfit | undefined;
}

/** Maps each object once for as long as an outer union is at work. */
export function remembering(find: Step): Step {
  return (input, walk, depth) => {
    const isContainer = typeof input === "object" && input !== null;
    const results = isContainer ? walk.unions.resultsOf(find) : undefined;
    let known = results?.get(input) as Known | undefined;
    if (known?.result === INVALID)
      return walk.fail("no_variant", "fits no variant, as found before");
    walk.unions.enter();
    try {
      if (!results) return find(input, walk, depth);
      if (!known) {
        known = { result: measuringMisfit(() => find(input, walk, depth)), misfit: lastMisfit() };
        results.set(input, known);
      }
      if (known.misfit) noteMisfit(known.misfit.type, known.misfit.distance);
      return known.result;
    } finally {
      // A variant that has enough issues ends by throwing, also from within this union.
      if (!known) results?.set(input, { result: INVALID, misfit: undefined });
      walk.unions.leave();
    }
  };
}
