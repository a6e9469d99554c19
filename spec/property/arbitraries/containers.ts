import { t, type TypeLike } from "classlike";
import type { Draw } from "./draw.js";
import { ENUMS } from "./enums.js";
import { listOf, type Model, type ModelMaker, same, type Sample } from "./model.js";
import { KEY_SCALARS, string } from "./scalars.js";

class Box {
  constructor(readonly content: unknown) {}
}

/** Under `coerce`, one item sometimes stands for its list. */
function list(draw: Draw, items: readonly Sample[]): Sample {
  const { json, written } = listOf(items);
  const canStandAlone = json.length === 1 && json[0] !== null && !Array.isArray(json[0]);
  return { json: draw.settings.coerce && canStandAlone && draw.oneIn(2) ? json[0] : json, written };
}

function distinct(draw: Draw, item: Model): Sample[] {
  const items = draw.some(0, 3, item.sample);
  return [...new Map(items.map((each) => [JSON.stringify(each.written), each])).values()];
}

function entries(draw: Draw, key: Model, value: Model): Sample {
  const pairs = distinct(draw, key).map((each) => listOf([each, value.sample()]));
  return {
    json: Object.fromEntries(pairs.map(({ json }) => json)),
    written: Object.fromEntries(pairs.map(({ written }) => written)),
  };
}

function around(name: string, type: TypeLike, parts: Model[], sample: () => Sample): Model {
  return { type, label: `${name}(${parts.map(({ label }) => label).join(", ")})`, sample };
}

export function nullable(draw: Draw, inner: Model): Model {
  const sample = () => (draw.oneIn(3) ? same(null) : inner.sample());
  return around("nullable", t.nullable(inner.type), [inner], sample);
}

export function array(draw: Draw, item: Model): Model {
  return around("array", [item.type], [item], () => list(draw, draw.some(0, 2, item.sample)));
}

export const CONTAINERS = {
  nullable: (draw, nested) => nullable(draw, nested()),
  array: (draw, nested) => array(draw, nested()),
  boundedArray(draw, nested) {
    const item = nested();
    const type = t.array(item.type, { minLength: 1, maxLength: 2 });
    return around("boundedArray", type, [item], () => list(draw, draw.some(1, 2, item.sample)));
  },
  set(draw, nested) {
    const item = nested();
    return around("set", t.set(item.type), [item], () => list(draw, distinct(draw, item)));
  },
  tuple(draw, nested) {
    const items = draw.some(1, 3, nested);
    const type = t.tuple(...items.map((item) => item.type));
    return around("tuple", type, items, () => listOf(items.map((item) => item.sample())));
  },
  record(draw, nested) {
    const value = nested();
    return around("record", t.record(value.type), [value], () =>
      entries(draw, string(draw), value),
    );
  },
  map(draw, nested) {
    const [key, value] = [draw.choose({ ...KEY_SCALARS, ...ENUMS })(draw), nested()];
    return around("map", t.map(key.type, value.type), [key, value], () =>
      entries(draw, key, value),
    );
  },
  somethingLike(_draw, nested) {
    const inner = nested();
    const sample = () => same(inner.sample().json);
    return around("somethingLike", t.somethingLike(inner.type), [inner], sample);
  },
  custom(_draw, nested) {
    const wire = nested();
    const type = t.custom(wire.type, {
      decode: (content) => new Box(content),
      encode: (box) => box.content as never,
    });
    return around("custom", type, [wire], wire.sample);
  },
} satisfies Record<string, ModelMaker>;
