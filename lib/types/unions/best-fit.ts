import type { Codec } from "../../codec/codec.js";
import { reachable } from "../../codec/reaches.js";
import { remembered } from "../../codec/traits.js";
import { INVALID, type Invalid, type Outcome, type Walk } from "../../codec/walk.js";
import { describeKind, describeText } from "../../errors/describe.js";
import type { VariantIssues } from "../../errors/issue.js";
import { kindOf } from "../../errors/params.js";
import type { Class } from "../../model/type.js";
import { lastMisfit, measuringMisfit, type Misfit, noteMisfit } from "../misfit.js";
import { maySpellSecret } from "../wrong-kind.js";
import type { Variant } from "./by-class.js";

interface Fit extends Variant {
  readonly json: unknown;
  readonly misfit: Misfit | undefined;
}

/**
 * Writes a value as the variant that comes nearest to the classes of the instances in it, however
 * deep they lie. Of equal ones the first wins, unless they have tags.
 */
export function writeBestFit(
  variants: readonly Variant[],
  value: unknown,
  walk: Walk,
  depth: number,
): unknown {
  const failures: VariantIssues[] = [];
  let best: Fit | undefined;
  let rivalTag: string | undefined;
  let failed: Codec[] | undefined;

  for (const { tag, codec } of variants) {
    if (best && tag === undefined && !hasClassOf(codec, best.misfit)) continue;
    const { result: json, issues } = attemptMeasuring(codec, value, walk, depth);
    if (json === INVALID) {
      if (walk.explains) failures.push({ name: tag ?? codec.name, issues });
      if (typeof value === "object") (failed ??= []).push(codec);
      continue;
    }
    const fit = { tag, codec, json, misfit: typeof value === "object" ? lastMisfit() : undefined };
    if (!best || isBetter(fit, best)) {
      best = fit;
      rivalTag = undefined;
    } else if (!isBetter(best, fit)) {
      rivalTag ??= tag;
    }
  }

  if (!best || (failed && belongsElsewhere(value, best, failed)))
    return reportNoFit(variants, value, failures, walk);
  if (best.tag !== undefined && rivalTag !== undefined) {
    // A tag is data, so writing must not guess it.
    const both = `${describeText(best.tag)} and ${describeText(rivalTag)}`;
    const params = { reason: "ambiguous", values: [best.tag, rivalTag] };
    return walk.fail(
      "no_variant",
      `fits both ${both}; t.choice keeps the tag with the value`,
      params,
    );
  }
  if (best.misfit) noteMisfit(best.misfit.type, best.misfit.distance);
  return best.json;
}

/** Only an object can hold an instance. */
function attemptMeasuring({ write }: Codec, value: unknown, walk: Walk, depth: number): Outcome {
  if (typeof value !== "object") return walk.attempt(write, value, depth);
  return measuringMisfit(() => walk.attempt(write, value, depth));
}

/** A conversion takes an instance with no misfit too, so only a variant with its class is better. */
function isBetter(fit: Fit, other: Fit): boolean {
  return (
    (fit.misfit?.distance ?? 0) < (other.misfit?.distance ?? 0) &&
    hasClassOf(fit.codec, other.misfit)
  );
}

/** An instance inside the value that its own variant refuses must not pass as another. */
function belongsElsewhere(
  value: unknown,
  { codec, misfit }: Fit,
  failed: readonly Codec[],
): boolean {
  if (!misfit || value instanceof misfit.type) return false;
  return !hasClassOf(codec, misfit) && failed.some((each) => hasClassOf(each, misfit));
}

const classesOf = /* @__PURE__ */ remembered((codec) =>
  Array.from(reachable(codec)).flatMap(({ shape }): Class | [] =>
    shape?.kind === "object" ? (shape.source.model.type ?? []) : [],
  ),
);

function hasClassOf(codec: Codec, misfit: Misfit | undefined): boolean {
  if (!misfit) return false;
  const { type } = misfit;
  return classesOf(codec).some((each) => each === type || type.prototype instanceof each);
}

export function reportNoFit(
  variants: readonly Variant[],
  input: unknown,
  failures: readonly VariantIssues[],
  walk: Walk,
): Invalid {
  if (!walk.explains) return INVALID;
  const isSecret = variants.some(({ codec }) => maySpellSecret(codec, input));
  const message = `got ${isSecret ? describeKind(input) : walk.show(input)}, which fits no variant`;
  return walk.fail("no_variant", message, { received: kindOf(input) }, failures);
}
