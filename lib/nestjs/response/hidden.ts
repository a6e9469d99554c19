import type { Codec, Field, ObjectShape } from "../../codec/codec.js";
import { JsonNumber } from "../../json/number.js";
import type { Dictionary } from "../../json/value.js";
import { type Class, isClass } from "../../model/type.js";
import { objectsIn } from "../codecs.js";
import { propertyTypeOf } from "../internals/metadata.js";
import type { Exclusions } from "../internals/serializer.js";
import { copyOf, hasToJSON, mayHoldData } from "./envelope.js";
import { isOpaque } from "./opaque.js";

/**
 * Takes what a type hides out of data that does not fit the type. Where the data follows the type,
 * the class at that place decides. Anywhere else, a key goes if any class of the type hides it.
 */
export class HiddenMembers {
  readonly #root: readonly ObjectShape[];
  readonly #all: readonly ObjectShape[];

  constructor(
    codec: Codec,
    private readonly exclusions: Exclusions | undefined,
  ) {
    this.#root = nearestObjects([codec]);
    this.#all = objectsIn(codec);
  }

  /** Whether the mapper would write a field that Nest's serializer is told to leave out. */
  get hasExcludedField(): boolean {
    return this.#all.some((shape) =>
      shape.fields.some(({ member }) => this.#isExcluded(shape, member)),
    );
  }

  /** What holds something hidden is copied, and stays as it is. */
  removeFrom(value: unknown, shapes = this.#root): unknown {
    if (isLeaf(value)) return value;
    const json = hasToJSON(value) ? value.toJSON() : value;
    if (isLeaf(json)) return json;
    const fromItem = (item: unknown) => this.removeFrom(item, shapes);
    if (Array.isArray(json)) return json.map(fromItem);
    if (json instanceof Set) return new Set(Array.from(json, fromItem));
    if (json instanceof Map)
      return new Map(this.#kept([...(json as Map<string, unknown>)], shapes));

    const entries = Object.entries(json as object);
    const kept = this.#kept(entries, shapes);
    if (hasToJSON(value)) return this.#withoutClass(value, kept);
    const isSame = entries.every(([, member], index) => Object.is(member, kept[index]?.[1]));
    if (isSame && kept.length === entries.length) return value;
    return copyOf(value as Dictionary, Object.fromEntries(kept));
  }

  /** What a `toJSON` gave, in which a serializer can no longer tell what the class excludes. */
  #withoutClass({ constructor: type }: object, entries: [string, unknown][]): Dictionary {
    const isSent = ([key, member]: [string, unknown]) =>
      typeof member !== "function" && !(isClass(type) && this.exclusions?.excludes(type, key));
    return Object.fromEntries(entries.filter(isSent));
  }

  #kept(entries: [string, unknown][], shapes: readonly ObjectShape[]): [string, unknown][] {
    return entries.flatMap(([key, member]): [string, unknown][] => {
      const fields = shapes.flatMap((shape) => shape.fields.filter((each) => isNamed(each, key)));
      const isDeclared = fields.length > 0;
      if ((isDeclared ? shapes : this.#all).some((shape) => this.#hides(shape, key))) return [];
      if (!isDeclared && this.#all.some((shape) => this.#isExtraneous(shape, key))) return [];
      return [[key, this.removeFrom(member, nearestObjects(fields.map(({ codec }) => codec)))]];
    });
  }

  #hides(shape: ObjectShape, key: string): boolean {
    if (this.#isExcluded(shape, key)) return true;
    const named = shape.declared.filter((field) => isNamed(field, key));
    if (named.length > 0) return named.some((field) => !shape.fields.includes(field));
    const { type } = shape.source.model;
    return type !== undefined && isMemberOf(type, key);
  }

  #isExcluded({ source: { model } }: ObjectShape, key: string): boolean {
    return model.type !== undefined && this.exclusions?.excludes(model.type, key) === true;
  }

  #isExtraneous({ source: { model } }: ObjectShape, key: string): boolean {
    return model.type !== undefined && this.exclusions?.isExtraneous(model.type, key) === true;
  }
}

function isLeaf(value: unknown): boolean {
  return !mayHoldData(value) || value instanceof JsonNumber || isOpaque(value);
}

/** A raw row may have the wire names. */
function isNamed({ member, key, aliases }: Field, name: string): boolean {
  return name === member || name === key || aliases.includes(name);
}

/** The objects that these codecs write, themselves or through lists, unions and the like. */
function nearestObjects(codecs: readonly Codec[]): ObjectShape[] {
  const seen = new Set(codecs);
  const shapes: ObjectShape[] = [];
  for (const { shape, parts } of seen) {
    if (shape?.kind === "object") shapes.push(shape);
    else for (const part of parts?.() ?? []) seen.add(part);
  }
  return shapes;
}

const samples = new WeakMap<Class, object>();

/** A member with no `@Prop` shows on a new instance, or by another library's decorator. */
function isMemberOf(type: Class<object>, key: string): boolean {
  let sample = samples.get(type);
  if (!sample) samples.set(type, (sample = sampleOf(type)));
  return Object.hasOwn(sample, key) || propertyTypeOf(type, key) !== undefined;
}

function sampleOf(type: Class<object>): object {
  try {
    return Reflect.construct(type, []) as object;
  } catch {
    // Its constructor needs arguments.
    return {};
  }
}
