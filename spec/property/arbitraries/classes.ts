import { type ObjectOptions, t, type UnknownKeys } from "classlike";
import { array, nullable } from "./containers.js";
import { type Constructor, declareClass } from "./declare.js";
import type { Draw } from "./draw.js";
import { drawField, type Field, type FieldContext, fill, plainField } from "./fields.js";
import {
  type Dictionary,
  type Model,
  type ModelMaker,
  type Nested,
  put,
  same,
  type Sample,
} from "./model.js";
import { NAMINGS } from "./names.js";
import { anyJson, string } from "./scalars.js";

export interface ClassModel extends Model<Dictionary> {
  readonly type: Constructor;
  readonly fields: readonly Field[];
  readonly unknownKeys: UnknownKeys;
}

interface ClassRequest {
  /** Fields that it must have, besides random ones. */
  readonly fields?: readonly Field[];
  readonly parent?: Constructor;
  readonly isForView?: boolean;
}

const MAX_RECURSION = 2;

export function drawUnknownKeys(draw: Draw): UnknownKeys {
  return draw.oneIn(2)
    ? draw.choose({ rejectUnknown: "reject", keepUnknown: "keep" } as const)
    : "ignore";
}

export function drawClass(draw: Draw, nested: Nested, request: ClassRequest = {}): ClassModel {
  const inherited = {
    naming: draw.uses("classNaming", 6) ? draw.pick(NAMINGS) : undefined,
    unknownKeys: draw.oneIn(3) ? drawUnknownKeys(draw) : undefined,
    check: draw.uses("check", 6) ? refuseDamage : undefined,
  } satisfies ObjectOptions<object>;
  const hasCreate = draw.uses("create", 6);
  const create = hasCreate
    ? (values: object) => Object.freeze(Object.assign(new type(), values))
    : undefined;
  const context: FieldContext = {
    naming: inherited.naming ?? draw.settings.naming,
    hasInitializers: !hasCreate && !request.isForView,
    parents: [draw.name(), draw.name()],
  };

  const fields = [
    ...draw.some(0, 3, () => drawField(draw, nested, context)),
    ...(request.fields ?? []),
  ];
  if (draw.uses("flatten", 8))
    fields.splice(draw.int(0, fields.length), 0, flattenedField(draw, nested));

  let type: Constructor;
  if (draw.uses("inheritance", 4)) {
    const split = draw.int(0, fields.length);
    const [older, newer] = [fields.slice(0, split), fields.slice(split)];
    if (older[0]?.key !== undefined && draw.uses("restatedField", 2)) {
      newer.push(older[0]);
      older[0] = { ...older[0], key: draw.name() };
    }
    type = declareClass(
      draw,
      newer,
      { create },
      declareClass(draw, older, inherited, request.parent),
    );
  } else {
    type = declareClass(draw, fields, { ...inherited, create }, request.parent);
  }

  const unknownKeys = inherited.unknownKeys ?? draw.settings.unknownKeys;
  const sample = () => sampleObject(draw, fields, unknownKeys);
  return { type, label: type.name, fields, unknownKeys, sample };
}

/** Good data never holds this string, and damaged data sometimes does. */
function refuseDamage(instance: object): string | undefined {
  return Object.values(instance).includes("damaged in transit") ? "holds damage" : undefined;
}

function flattenedField(draw: Draw, nested: Nested): Field {
  // Its required key tells an optional one that is present from one that is absent.
  const model = drawClass(draw, nested, { fields: [plainField(draw, string(draw))] });
  const options = { flatten: true, optional: draw.oneIn(2) };
  return { ...plainField(draw, model), key: undefined, options, flattened: model.fields };
}

export function sampleObject(
  draw: Draw,
  fields: readonly Field[],
  unknownKeys: UnknownKeys,
  isPartial = false,
): Sample<Dictionary> {
  const sample = { json: {}, written: {} };
  const keepsUnknown = unknownKeys === "keep";
  for (const field of fields) fill(draw, sample, field, { keepsUnknown, isPartial });
  if (unknownKeys !== "reject" && draw.oneIn(3)) {
    const [key, value] = [draw.name(), anyJson(draw)];
    put(sample.json, key, value);
    if (keepsUnknown) put(sample.written, key, value);
  }
  return draw.oneIn(4)
    ? { ...sample, json: Object.fromEntries(Object.entries(sample.json).reverse()) }
    : sample;
}

function generic(draw: Draw, nested: Nested): Model {
  const args = draw.some(1, 2, nested);
  const fields = args.map(({ sample }, index) => {
    const param = { type: t.param(index), label: `param(${index})`, sample };
    return plainField(draw, draw.pick([param, array(draw, param), nullable(draw, param)]));
  });
  const { type, label, sample } = drawClass(draw, nested, { fields });
  return {
    type: t.generic(type, ...args.map((arg) => arg.type)),
    label: `${label}<${args.map((arg) => arg.label).join(", ")}>`,
    sample,
  };
}

function recursion(draw: Draw, nested: Nested): Model {
  let depth = 0;
  const later: Model = { type: () => self.type, label: "self", sample: () => self.sample() };
  const [link, end] = draw.pick([
    [nullable(draw, later), null],
    [array(draw, later), []],
  ]);
  const sample = () => {
    const result = ++depth > MAX_RECURSION ? same(end) : link.sample();
    depth--;
    return result;
  };
  const field = plainField(draw, { ...link, sample });
  // Through a second class, the recursion is mutual.
  const fields = [
    draw.oneIn(2) ? plainField(draw, drawClass(draw, nested, { fields: [field] })) : field,
  ];
  const self = drawClass(draw, nested, { fields });
  return self;
}

function view(operation: "partial" | "pick" | "omit"): ModelMaker {
  return (draw, nested) => {
    const { type, label, fields, unknownKeys } = drawClass(draw, nested, { isForView: true });
    const isPartial = operation === "partial";
    const kept = fields.filter(() => isPartial || !draw.oneIn(3));
    const named = fields.filter((field) => kept.includes(field) === (operation === "pick"));
    const members = named.map(({ member }) => member as never);
    return {
      type: isPartial ? t.partial(type) : t[operation](type, members),
      label: `${operation}(${label}, ${JSON.stringify(members)})`,
      sample: () => sampleObject(draw, kept, unknownKeys, isPartial),
    };
  };
}

export const CLASSES = {
  class: (draw, nested) => drawClass(draw, nested),
  generic,
  recursion,
  partial: view("partial"),
  pick: view("pick"),
  omit: view("omit"),
} satisfies Record<string, ModelMaker>;
