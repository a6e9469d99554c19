import { t, type TypeLike } from "classlike";
import { drawClass } from "./classes.js";
import { declareClass } from "./declare.js";
import type { Draw } from "./draw.js";
import { plainField } from "./fields.js";
import { both, type Model, type ModelMaker, type Nested, same } from "./model.js";
import { oneOf, string } from "./scalars.js";

type Variants = readonly (readonly [tag: string, model: Model])[];

const NEW_TAG = "added later";

function drawVariants(draw: Draw, make: (tag: string) => Model): Variants {
  return draw.some(1, 3, () => draw.name()).map((tag) => [tag, make(tag)]);
}

function typesOf(variants: Variants): Record<string, TypeLike> {
  return Object.fromEntries(variants.map(([tag, { type }]) => [tag, type]));
}

/** `wrap` puts a tag on a variant's JSON. A fallback reads the tag itself. */
function tagging(
  draw: Draw,
  type: TypeLike,
  options: object,
  variants: Variants,
  wrap: (tag: string, json: unknown) => unknown,
  fallback?: Model,
): Model {
  const labels = variants.map(([tag, { label }]) => [tag, label]);
  return {
    type,
    label: `tagged(${JSON.stringify({ ...options, labels, fallback: fallback?.label })})`,
    sample() {
      if (fallback && draw.oneIn(3)) return fallback.sample();
      const [tag, model] = draw.pick(variants);
      return both(model.sample(), (json) => wrap(tag, json));
    },
  };
}

function drawFallback(draw: Draw, nested: Nested, key: string): Model | undefined {
  if (!draw.uses("tagFallback", 2)) return undefined;
  const tag = plainField(draw, oneOf(draw, String, "String", [NEW_TAG]), key);
  return drawClass(draw, nested, { fields: [tag] });
}

/** Classes and at most one string, so that a value fits only one variant when it is written. */
function drawContents(draw: Draw, nested: Nested): Variants {
  const classes = drawVariants(draw, () => drawClass(draw, nested));
  return draw.oneIn(2) ? [...classes, [draw.name(), string(draw)]] : classes;
}

export const UNIONS = {
  internalTag(draw, nested) {
    const tag = draw.name();
    const parent = draw.uses("baseClass", 3)
      ? declareClass(draw, [], { variants: () => union })
      : undefined;
    const variants = drawVariants(draw, (value) => {
      const hasField = draw.uses("tagField", 3);
      const fields = hasField
        ? [plainField(draw, oneOf(draw, String, "String", [value]), tag)]
        : [];
      return drawClass(draw, nested, { parent, fields });
    });
    const fallback = drawFallback(draw, nested, tag);
    const union: TypeLike = t.tagged(typesOf(variants), { tag, fallback: fallback?.type });
    const wrap = (value: string, json: unknown) => ({ [tag]: value, ...(json as object) });
    return tagging(draw, parent ?? union, { tag, base: parent?.name }, variants, wrap, fallback);
  },
  adjacentTag(draw, nested) {
    const [tag, content] = [draw.name(), draw.name()];
    const variants = drawContents(draw, nested);
    const fallback = drawFallback(draw, nested, tag);
    const type = t.tagged(typesOf(variants), { tag, content, fallback: fallback?.type });
    const wrap = (value: string, json: unknown) => ({ [tag]: value, [content]: json });
    return tagging(draw, type, { tag, content }, variants, wrap, fallback);
  },
  externalTag(draw, nested) {
    const variants = drawContents(draw, nested);
    const keeper = draw.uses("tagFallback", 2)
      ? declareClass(draw, [], { unknownKeys: "keep" })
      : undefined;
    const fallback = keeper && {
      type: keeper,
      label: keeper.name,
      sample: () => same({ [NEW_TAG]: [1] }),
    };
    const type = t.tagged(typesOf(variants), { external: true, fallback: keeper });
    return tagging(
      draw,
      type,
      { external: true },
      variants,
      (tag, json) => ({ [tag]: json }),
      fallback,
    );
  },
  choice(draw, nested) {
    const variants = drawVariants(draw, nested);
    return tagging(draw, t.choice(typesOf(variants)), { choice: true }, variants, (tag, value) => ({
      tag,
      value,
    }));
  },
  union(draw, nested) {
    // A required key of its own keeps each class from fitting another's good JSON.
    const marked = () => drawClass(draw, nested, { fields: [plainField(draw, string(draw))] });
    const scalars = [string(draw), oneOf(draw, Number, "Number", [0, 1.5])];
    const variants = [...draw.some(1, 2, marked), ...scalars.filter(() => draw.oneIn(2))];
    return {
      type: t.union(...variants.map(({ type }) => type)),
      label: `union(${variants.map(({ label }) => label).join(", ")})`,
      sample: () => draw.pick(variants).sample(),
    };
  },
} satisfies Record<string, ModelMaker>;
