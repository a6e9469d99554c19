import type { Codec, EntriesShape, Shape } from "../codec/codec.js";
import { reaches } from "../codec/reaches.js";
import type { Direction } from "../codec/walk.js";
import { builtInName, setKey } from "../json/value.js";
import { holdsEntries } from "../types/record.js";
import { mapOf, textsOfKeys } from "./map-keys.js";
import type { MappingSource } from "./mapping-source.js";

export type ArrayShape = Extract<Shape, { kind: "array" }>;
export type ContainerShape = Extract<Shape, { kind: "array" | "set" | "tuple" }> | EntriesShape;

/** What the code of a container needs from the function around it. */
export interface ValueSource extends MappingSource {
  readonly direction: Direction;
  /** Replaces the variable `name` with its mapped value. It sits `level` containers deep. */
  map(codec: Codec, name: string, level: number): void;
  /** Notes that the function nests this deep. */
  reach(level: number): void;
}

const KINDS = new Set<unknown>(["array", "tuple", "map", "record"]);

export function isContainer(shape: Shape | undefined): shape is ContainerShape {
  // Whether two fallbacks in a set are a repeat depends on their JSON.
  if (shape?.kind === "set") return !reaches(shape.item, ({ hasFallback }) => hasFallback);
  return KINDS.has(shape?.kind);
}

/** Replaces the container in the variable `name`. Its parts sit `level` containers deep. */
export function emitContainer(
  shape: ContainerShape,
  name: string,
  level: number,
  code: ValueSource,
): void {
  code.reach(level);
  const isRead = code.direction === "read";
  switch (shape.kind) {
    case "array":
      code.refuseIf(`!Array.isArray(${name})${breaksLength(shape, name)}`);
      return emitItems(shape.item, name, level, code);
    case "set":
      if (isRead) code.refuseIf(`!Array.isArray(${name})`);
      else emitSpread(name, code);
      emitItems(shape.item, name, level, code);
      return isRead ? emitSet(name, code) : undefined;
    case "tuple":
      return emitTuple(shape.items, name, level, code);
    case "record":
      return emitRecord(shape.value, name, level, code);
    case "map":
      return (isRead ? emitMapReader : emitMapWriter)(shape, name, level, code);
  }
}

/** Code to append to a condition, which holds if the array in `name` is too short or too long. */
export function breaksLength({ minLength, maxLength }: ArrayShape, name: string): string {
  const tooShort = minLength ? ` || ${name}.length < ${minLength}` : "";
  return tooShort + (maxLength === undefined ? "" : ` || ${name}.length > ${maxLength}`);
}

/** Code that holds unless the variable `name` is a `Map` or a `Set`, of any realm. */
export function isNoCollection(type: "Map" | "Set", name: string, code: MappingSource): string {
  return `${name}?.constructor !== ${type} && ${code.call(builtInName, name)} !== "${type}"`;
}

/** Replaces the set in the variable `name` with the array of its items. */
export function emitSpread(name: string, code: MappingSource): void {
  code.refuseIf(isNoCollection("Set", name, code));
  code.add(`${name} = [...${name}];`);
}

/** Replaces the array of read items in the variable `name` with their set. */
export function emitSet(name: string, code: MappingSource): void {
  code.refuseIf(`${name}.length !== (${name} = new Set(${name})).size`);
}

/** Code that sets a key which is data. */
export function assignKey(object: string, key: string, value: string, code: MappingSource): string {
  const define = code.call(setKey, object, key, value);
  return `if (${key} === "__proto__") ${define}; else ${object}[${key}] = ${value};`;
}

/** Runs `emitBody` for each own key of the object in the variable `name` whose value is defined. */
export function forEachEntry(
  name: string,
  code: MappingSource,
  emitBody: (key: string, value: string) => void,
): void {
  const key = code.local("key");
  // V8 knows this idiom, and neither lists the keys nor looks them up.
  code.block(`for (const ${key} in ${name})`, () => {
    code.add(`if (!Object.prototype.hasOwnProperty.call(${name}, ${key})) continue;`);
    const value = code.variable("value", `${name}[${key}]`);
    code.add(`if (${value} === undefined) continue;`);
    emitBody(key, value);
  });
}

function refuseUnlessEntries(name: string, code: ValueSource): void {
  const holds = code.call(holdsEntries, name, `"${code.direction}"`);
  code.refuseIf(`${name}?.constructor !== Object && !${holds}`);
}

function emitItems(item: Codec, name: string, level: number, code: ValueSource): void {
  const length = code.variable("length", `${name}.length`);
  // Not `[]`: V8 may come to allocate all arrays of a literal in the old generation.
  const results = code.variable("items", `${length} === 0 ? Array(0) : new Array(${length})`);
  const index = code.local("index");
  code.block(`for (let ${index} = 0; ${index} < ${length}; ${index}++)`, () => {
    const each = code.variable("item", `${name}[${index}]`);
    code.map(item, each, level);
    code.add(`${results}[${index}] = ${each};`);
  });
  code.add(`${name} = ${results};`);
}

function emitTuple(items: readonly Codec[], name: string, level: number, code: ValueSource): void {
  code.refuseIf(`!Array.isArray(${name}) || ${name}.length !== ${items.length}`);
  const results = items.map((item, index) => {
    const each = code.variable("item", `${name}[${index}]`);
    code.map(item, each, level);
    return each;
  });
  code.add(`${name} = [${results.join(", ")}];`);
}

function emitRecord(values: Codec, name: string, level: number, code: ValueSource): void {
  refuseUnlessEntries(name, code);
  const results = code.variable("record", "{}");
  forEachEntry(name, code, (key, value) => {
    code.map(values, value, level);
    code.add(assignKey(results, key, value, code));
  });
  code.add(`${name} = ${results};`);
}

function emitMapReader(shape: EntriesShape, name: string, level: number, code: ValueSource): void {
  refuseUnlessEntries(name, code);
  const [texts, values] = [code.variable("texts", "[]"), code.variable("values", "[]")];
  forEachEntry(name, code, (key, value) => {
    code.map(shape.value, value, level);
    code.add(`${texts}.push(${key});`, `${values}.push(${value});`);
  });
  const key = code.constant(shape.key, "codec");
  code.store(name, code.call(mapOf, key, texts, values, "walk", `depth - ${level}`));
}

function emitMapWriter(shape: EntriesShape, name: string, level: number, code: ValueSource): void {
  code.refuseIf(isNoCollection("Map", name, code));
  const [texts, json] = [code.variable("texts"), code.variable("json", "{}")];
  const [index, value] = [code.variable("index", "0"), code.local("value")];
  const key = code.constant(shape.key, "codec");
  code.store(texts, code.call(textsOfKeys, key, name, "walk", `depth - ${level}`));
  code.block(`for (let ${value} of ${name}.values())`, () => {
    const text = code.variable("text", `${texts}[${index}++]`);
    code.map(shape.value, value, level);
    code.add(assignKey(json, text, value, code));
  });
  code.add(`${name} = ${json};`);
}
