// Classes that are related, or so much alike that one could be taken for another.
import { t, type TypeLike } from "classlike";
import { sampleObject } from "./classes.js";
import { declareClass } from "./declare.js";
import type { Draw } from "./draw.js";
import { drawField, type Field, plainField } from "./fields.js";
import { both, type Model, type ModelMaker, type Nested, same, type Sample } from "./model.js";
import { oneOf, string } from "./scalars.js";

/** A base class with fields of its own, and the subclasses that it stands for. */
function drawFamily(draw: Draw, nested: Nested, content?: string) {
  const tag = draw.name();
  const context = { naming: draw.settings.naming, hasInitializers: true, parents: [draw.name()] };
  const shared = [...draw.some(0, 2, () => drawField(draw, nested, context)), hiddenField(draw)];
  const base = declareClass(draw, shared, { variants: () => union });
  const variants = draw.some(2, 3, () => {
    const own = draw.some(0, 1, () => drawField(draw, nested, context));
    const sample = () => sampleObject(draw, [...shared, ...own], draw.settings.unknownKeys);
    return { value: draw.name(), type: declareClass(draw, own, {}, base), sample };
  });
  const types = Object.fromEntries(variants.map(({ value, type }) => [value, type]));
  const union: TypeLike = t.tagged(types, { tag, content });
  return { tag, base, variants };
}

function hiddenField(draw: Draw): Field {
  const options = draw.pick([{ readOnly: true }, { groups: ["admin"] }, { groups: ["nobody"] }]);
  return { ...plainField(draw, string(draw)), options, initializer: () => "initial" };
}

function sharedFields(draw: Draw, nested: Nested): Model {
  const content = draw.oneIn(3) ? draw.name() : undefined;
  const { tag, base, variants } = drawFamily(draw, nested, content);
  const sample = () => {
    const { value, sample } = draw.pick(variants);
    return both(sample(), (json) => ({
      [tag]: value,
      ...(content === undefined ? json : { [content]: json }),
    }));
  };
  return { type: base, label: `${base.name} ${JSON.stringify({ tag, content })}`, sample };
}

/** Its tag is always written, and may be missing from what is read. */
function ownClass(draw: Draw, nested: Nested): Model {
  const { tag, variants } = drawFamily(draw, nested);
  const { value, type, sample } = draw.pick(variants);
  const tagged = (): Sample => {
    const bare = sample();
    const { json, written } = both(bare, (keys) => ({ [tag]: value, ...keys }));
    return { json: draw.oneIn(2) ? json : bare.json, written };
  };
  return { type, label: `${type.name} ${JSON.stringify({ [tag]: value })}`, sample: tagged };
}

/** A class whose `create` gives a subclass, which hides one of its fields. */
function hidingSubclass(draw: Draw, nested: Nested): Model {
  const field = { ...plainField(draw, string(draw)), options: { optional: true } };
  const others = draw.some(0, 2, () => plainField(draw, nested()));
  const options = draw.pick([{ writeOnly: true }, { groups: ["nobody"] }]);
  const create = (values: object) => Object.assign(new Subclass(), values);
  const parent = declareClass(draw, [field, ...others], { create });
  const Subclass = declareClass(draw, [{ ...field, options }], {}, parent);
  const { unknownKeys, isLossless } = draw.settings;
  const fields = isLossless ? others : [{ ...field, options: { writeOnly: true } }, ...others];
  const sample = () => sampleObject(draw, fields, unknownKeys);
  return { type: parent, label: `${parent.name} as ${Subclass.name}`, sample };
}

type Container = readonly [string, (item: TypeLike) => TypeLike, (json: unknown) => unknown];

const OVERLAPPING: readonly Container[] = [
  ["record", t.record, (json) => ({ a: json })],
  ["map", (item) => t.map(String, item), (json) => ({ a: json })],
  ["set", t.set, (json) => [json]],
  ["array", (item) => [t.nullable(item)], (json) => [null, json]],
  ["tuple", (item) => t.tuple(Boolean, item), (json) => [true, json]],
  ["view", (item) => t.omit(item, []), (json) => json],
];

/** Two classes with the same member under different keys, each in the same kind of container. */
function overlappingUnion(draw: Draw): Model {
  const field = plainField(draw, string(draw));
  const key = draw.name();
  const twins = [field, { ...field, key, path: [key] }].map((each) => ({
    key: each.key as string,
    type: declareClass(draw, [each], {}),
  }));
  const [name, around, wrap] = draw.pick(OVERLAPPING);
  const union = draw.pick(["union", "oneOf"]);
  return {
    type: t[union](...twins.map(({ type }) => around(type))),
    label: `${union}(${twins.map(({ type }) => `${name}(${type.name})`).join(", ")})`,
    sample: () => same(wrap({ [draw.pick(twins).key]: "twin" })),
  };
}

function overlappingDates(draw: Draw): Model {
  const type = t.union(t.date({ format: "epoch-seconds" }), Date, t.date({ format: "date" }));
  return oneOf(draw, type, "dates", [86_400, "2013-04-02T00:00:00.250Z", "2013-04-02"]);
}

export const FAMILIES = {
  sharedFields,
  ownClass,
  hidingSubclass,
  overlappingUnion,
  overlappingDates,
} satisfies Record<string, ModelMaker>;
