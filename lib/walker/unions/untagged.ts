import { describeText } from "../../errors/describe.js";
import type { VariantIssues } from "../../errors/issue.js";
import { anyOf } from "../../json/schema.js";
import type { Infer, Type, TypeLike } from "../../model/type.js";
import { type Direction, INVALID, type Step } from "../codec.js";
import { Edits } from "../patch/edits.js";
import { patching, type PatchVariant, type VariantCodec } from "../patch/patch.js";
import { defineType } from "../scope.js";
import type { Walk } from "../walk.js";
import {
  distanceToAny,
  nearestByClass,
  ownVariant,
  patchByClass,
  type Variant,
} from "./by-class.js";

/** The first of these types that fits. An instance is written as the variant of its class. */
export function union<const Variants extends readonly TypeLike[]>(
  ...types: Variants
): Type<Infer<Variants[number]>> {
  return defineType((scope) => {
    if (types.length === 0)
      return scope.mistake("t.union has no variants.", "Give at least one type.");
    const variants = types.map((type) => ({ codec: scope.resolve(type) }));
    return { ...tryingInTurn(variants), patchVariant: patchWhileItFits(variants) };
  });
}

/** With no tag to say otherwise, an instance keeps its class if the patch fits that class. */
function patchWhileItFits(variants: readonly Variant[]): PatchVariant {
  return (current, patch, { walk, edits, apply }, depth) => {
    const own = ownVariant(variants, current);
    if (!own) return undefined;
    const rehearse = () => patching(walk, new Edits(true)).apply(own, current, patch, depth);
    const { result } = walk.attempt(rehearse, patch, depth);
    if (result === INVALID) return undefined;
    return edits.isRehearsal ? result : apply(own, current, patch, depth);
  };
}

/** Also writes the tagged unions whose values, such as strings, have no class to go by. */
export function tryingInTurn(variants: readonly Variant[]): VariantCodec {
  const codecs = variants.map(({ codec }) => codec);
  const hasClasses = codecs.some((codec) => codec.distanceTo);

  const step = (direction: Direction): Step => {
    const self: Step = (input, walk, depth) => {
      const isContainer = typeof input === "object" && input !== null;
      const results = isContainer ? walk.unions.resultsOf(self) : undefined;
      if (results?.has(input)) {
        const known = results.get(input);
        return known === INVALID
          ? walk.fail("no_variant", "fits no variant, as found before")
          : known;
      }
      const nearest = direction === "write" && hasClasses ? nearestByClass(variants, input) : [];
      walk.unions.enter();
      try {
        const result = findFit(
          nearest.length > 0 ? nearest : variants,
          direction,
          input,
          walk,
          depth,
        );
        results?.set(input, result);
        return result;
      } finally {
        walk.unions.leave();
      }
    };
    return self;
  };

  return {
    name: [...new Set(codecs.map((codec) => codec.name))].join(" | "),
    read: step("read"),
    write: step("write"),
    describe: (describer) => anyOf(codecs.map((codec) => describer.of(codec))),
    isPrimitive: codecs.every((codec) => codec.isPrimitive),
    parts: () => codecs,
    distanceTo: hasClasses ? distanceToAny(codecs) : undefined,
    patchVariant: patchByClass(variants),
  };
}

function findFit(
  variants: readonly Variant[],
  direction: Direction,
  input: unknown,
  walk: Walk,
  depth: number,
): unknown {
  const failures: VariantIssues[] = [];
  let fit: { tag: string; result: unknown } | undefined;
  for (const { tag, codec } of variants) {
    if (fit && tag === undefined) break;
    const { result, issues } = walk.attempt(codec[direction], input, depth);
    if (result === INVALID) {
      if (walk.explains) failures.push({ name: tag ?? codec.name, issues });
    } else if (tag === undefined) {
      return result;
    } else if (fit) {
      // A tag is data, so writing must not guess it.
      const both = `${describeText(fit.tag)} and ${describeText(tag)}`;
      return walk.fail("no_variant", `fits both ${both}; t.choice keeps the tag with the value`);
    } else {
      fit = { tag, result };
    }
  }
  if (fit) return fit.result;
  return walk.fail("no_variant", `got ${walk.show(input)}, which fits no variant`, failures);
}
