import type { VariantCodec } from "../../codec/patching.js";
import { type Direction, INVALID, type Step, type Walk } from "../../codec/walk.js";
import { describeText } from "../../errors/describe.js";
import type { VariantIssues } from "../../errors/issue.js";
import { anyOf } from "../../json/schema.js";
import { distanceToAny, nearestByClass, patchByClass, type Variant } from "./by-class.js";
import { flattenUnion } from "./flattened.js";

/** For `t.union`, and to write tagged values that, like strings, have no class to go by. */
export function firstMatching(
  variants: readonly Variant[],
  candidatesFor: (input: unknown, direction: Direction) => readonly Variant[] = () => variants,
): VariantCodec {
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
          nearest.length > 0 ? nearest : candidatesFor(input, direction),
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
    alternatives: () => codecs,
    flatten: flattenUnion,
    literals: codecs.every(({ literals }) => literals)
      ? codecs.flatMap(({ literals }) => literals)
      : undefined,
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
  return walk.fail(
    "no_variant",
    `got ${walk.show(input)}, which fits no variant`,
    undefined,
    failures,
  );
}
