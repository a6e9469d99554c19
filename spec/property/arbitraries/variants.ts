import { t, type TypeLike } from "classlike";
import { drawClass } from "./classes.js";
import { declareClass } from "./declare.js";
import type { Draw } from "./draw.js";
import { type Field, fill, plainField } from "./fields.js";
import {
  both,
  type Dictionary,
  type Model,
  type ModelMaker,
  type Nested,
  same,
  type Sample,
} from "./model.js";
import { oneOf, string } from "./scalars.js";

function literalField(draw: Draw, key: string, value: string | number | boolean): Field {
  const label = `literal(${JSON.stringify(value)})`;
  return plainField(draw, oneOf(draw, t.literal(value), label, [value]), key);
}

function choosing(draw: Draw, type: TypeLike, name: string, variants: readonly Model[]): Model {
  const label = `${name}(${variants.map((variant) => variant.label).join(", ")})`;
  return { type, label, sample: () => draw.pick(variants).sample() };
}

function join(...parts: readonly Sample[]): Sample<Dictionary> {
  const merge = (side: keyof Sample) =>
    Object.fromEntries(parts.flatMap((part) => Object.entries(part[side] as object)));
  return { json: merge("json"), written: merge("written") };
}

/** A class whose JSON has no unknown key, since a flattened field beside it would take that. */
function closedClass(draw: Draw, nested: Nested, given: readonly Field[] = []): Model {
  const own = [...draw.some(0, 2, () => plainField(draw, nested())), ...given];
  const type = declareClass(draw, own, { unknownKeys: draw.pick([undefined, "reject"]) });
  const sample = () => {
    const object = { json: {}, written: {} };
    const context = { keepsUnknown: false, isPartial: false };
    for (const field of own) if (!field.options.flatten) fill(draw, object, field, context);
    const flattened = own.filter(({ options }) => options.flatten);
    return join(object, ...flattened.map(({ model }) => model.sample()));
  };
  return { type, label: type.name, sample };
}

function flattened(draw: Draw, model: Model): Field {
  return { ...plainField(draw, model), key: undefined, options: { flatten: true } };
}

function rest(draw: Draw, nested: Nested): Field {
  const value = nested();
  const entry = () => {
    const key = draw.name();
    return both(value.sample(), (json) => ({ [key]: json }));
  };
  const isMap = draw.uses("flattenedMap", 2);
  return flattened(draw, {
    type: isMap ? t.map(String, value.type) : t.record(value.type),
    label: `${isMap ? "map" : "record"}(${value.label})`,
    sample: () => join(...draw.some(0, 2, entry)),
  });
}

/** A tagged union of one class and two units, with its tag in any of the places. */
function withUnits(draw: Draw, nested: Nested, isFlattened = false): Model {
  const [tag, content, name] = [draw.name(), draw.name(), draw.name()];
  const units = [draw.name(), draw.name()];
  const variant = closedClass(draw, nested);
  const types = { [name]: variant.type, [units[0]]: t.unit(), [units[1]]: t.unit() };
  const beside = (unit: string) => ({ [tag]: unit });
  const [options, wrap, unit] = draw.pick<[object, (json: unknown) => unknown, Unit]>([
    [{ tag }, (json) => ({ [tag]: name, ...(json as object) }), beside],
    [{ tag, content }, (json) => ({ [tag]: name, [content]: json }), beside],
    [{ external: true }, (json) => ({ [name]: json }), (it) => (isFlattened ? { [it]: null } : it)],
  ]);
  return {
    type: t.tagged(types, options as { tag: string }),
    label: `tagged(${JSON.stringify({ ...options, units, [name]: variant.label })})`,
    sample: () => (draw.oneIn(2) ? same(unit(draw.pick(units))) : both(variant.sample(), wrap)),
  };
}

type Unit = (tag: string) => unknown;

export const VARIANTS = {
  oneOfByLiterals(draw, nested) {
    const [first, second] = [draw.name(), draw.name()];
    const tags = [
      [2, true],
      [2, false],
      [draw.name(), true],
    ] as const;
    const variants = tags.slice(draw.int(0, 2)).map(([a, b]) => {
      const fields = [literalField(draw, first, a), literalField(draw, second, b)];
      return drawClass(draw, nested, { fields });
    });
    const all = draw.oneIn(2) ? [...variants, string(draw)] : variants;
    return choosing(draw, t.oneOf(...all.map(({ type }) => type)), "oneOf", all);
  },
  oneOfWithCatchAll(draw, nested) {
    const key = draw.name();
    const known = closedClass(draw, nested, [literalField(draw, key, 2)]);
    const tag = plainField(draw, oneOf(draw, Number, "Number", [3]), key);
    const other = closedClass(draw, () => string(draw), [tag]);
    return choosing(draw, t.oneOf(other.type, known.type), "oneOf", [other, known]);
  },
  oneOfByKeys(draw, nested) {
    // The shorter one fits the longer one's JSON too, and comes first.
    const [shared, extra] = [plainField(draw, string(draw)), plainField(draw, string(draw))];
    const shorter = closedClass(draw, () => string(draw), [shared]);
    const longer = closedClass(draw, nested, [shared, extra]);
    return choosing(draw, t.oneOf(shorter.type, longer.type), "oneOf", [shorter, longer]);
  },
  unit: (draw, nested) => withUnits(draw, nested),
  flattenedRecord: (draw, nested) => closedClass(draw, nested, [rest(draw, nested)]),
  flattenedUnion(draw, nested) {
    const union = flattened(draw, withUnits(draw, nested, true));
    return closedClass(draw, nested, draw.oneIn(2) ? [rest(draw, nested), union] : [union]);
  },
} satisfies Record<string, ModelMaker>;
