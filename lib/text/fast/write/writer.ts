import type {
  Codec,
  EntriesShape,
  ObjectShape,
  TaggedShape,
  UnionShape,
} from "../../../codec/codec.js";
import type { EnumShape } from "../../../codec/scalar-shape.js";
import { INVALID, type Walk } from "../../../codec/walk.js";
import { textsOfKeys } from "../../../compiler/map-keys.js";
import {
  breaksLength,
  emitSpread,
  forEachEntry,
  isNoCollection,
} from "../../../compiler/containers.js";
import { spell } from "../../../compiler/scalars.js";
import { variantsByClass } from "../../../compiler/unions.js";
import type { JsonValue } from "../../../json/value.js";
import { CHARACTERS } from "../../characters.js";
import { compiledOnce } from "../compiled-once.js";
import { handOver } from "../hand-over.js";
import { sortLikeObject } from "../key-order.js";
import type { JsonOutput } from "./json-output.js";
import { canWriteObject, emitObjectWriter } from "./object-writer.js";
import { WriterSource } from "./writer-source.js";

const { CLOSE_BRACKET, CLOSE_BRACE } = CHARACTERS;

/** Past this many, one look-up is quicker than comparing in turn. */
const MAX_SPELLED_MEMBERS = 12;

type TextWriter = (input: unknown, walk: Walk, depth: number, output: JsonOutput) => void;

/** The generated function that appends a codec's value to the output. */
export const writerOf = compiledOnce((codec): TextWriter | undefined => {
  const code = new ValueWriterSource();
  const { shape } = codec;
  if (shape?.kind === "object" && canWriteObject(shape)) emitObjectWriter(codec, shape, code);
  else code.write(codec, "input", 0);
  code.add();
  return code.finish();
});

/** A class that was not prepared for may be met where no code can be generated any more. */
function writeAs(
  codec: Codec,
  value: unknown,
  walk: Walk,
  depth: number,
  output: JsonOutput,
): void {
  const write = writerOf(codec);
  if (write !== handOver) return write(value, walk, depth, output);
  const json = codec.write(value, walk, depth);
  output.json(json === INVALID ? handOver() : (json as JsonValue));
}

class ValueWriterSource extends WriterSource {
  finish(): TextWriter | undefined {
    const prologue = `if (${this.isPolluted()}) ${this.call(handOver)};\nlet at, view;`;
    return this.build<TextWriter>("writeText(input, walk, depth, output)", prologue);
  }

  write(codec: Codec, name: string, level: number): void {
    const { shape } = codec;
    switch (shape?.kind) {
      case "string":
      case "bounded string":
        return this.#token("string", codec, name, level);
      case "number":
      case "integer":
      case "bounded number":
        return this.#token("number", codec, name, level);
      case "boolean":
        this.applyCodec(codec, "write", name, level);
        return this.branch(
          name,
          () => this.text("true"),
          () => this.text("false"),
        );
      case "enum":
        return this.#enum(codec, shape, name, level);
      case "nullable":
        this.block(`if (${name} === null)`, () => this.text("null"));
        return this.block("else", () => this.write(shape.inner, name, level));
      case "converted":
        this.store(name, this.call(shape.encode, name, "walk", `depth - ${level}`));
        return this.write(shape.wire, name, level);
      case "array":
        this.refuseIf(`!Array.isArray(${name})${breaksLength(shape, name)}`);
        return this.#items(shape.item, name, level + 1);
      case "set":
        emitSpread(name, this);
        return this.#items(shape.item, name, level + 1);
      case "tuple":
        return this.#tuple(shape.items, name, level + 1);
      case "record":
        this.block(`if (${name}?.constructor === Object)`, () =>
          this.#record(shape.value, name, level + 1),
        );
        return this.block("else", () => this.writeThroughJson(codec, name, level));
      case "map":
        return this.#map(shape, name, level + 1);
      case "wrapped":
        this.refuseIf(`depth <= ${level}`);
        this.text(`{${spell(shape.key)}:`);
        this.write(shape.content, name, level + 1);
        return this.text("}");
      case "tagged":
      case "union":
        return this.#union(codec, shape, name, level);
      case "object":
        return this.#object(codec, shape, name, level);
      case "dynamic": {
        const args = [this.call(shape.codecFor, name), name, "walk", `depth - ${level}`, "output"];
        this.add(
          `if (typeof ${name} === "object" && ${name} !== null) ${this.call(writeAs, ...args)};`,
        );
        return this.block("else", () => this.writeThroughJson(codec, name, level));
      }
      default:
        return this.writeThroughJson(codec, name, level);
    }
  }

  #token(kind: "number" | "string", codec: Codec, name: string, level: number): void {
    this.applyCodec(codec, "write", name, level);
    this.add(`output.${kind}(${name});`);
  }

  #enum(codec: Codec, { wires }: EnumShape, name: string, level: number): void {
    if (wires.size > MAX_SPELLED_MEMBERS) return this.writeThroughJson(codec, name, level);
    this.block(`switch (${name})`, () => {
      for (const [value, wire] of wires) {
        this.add(`case ${this.constant(value, "member")}:`);
        this.text(spell(wire));
        this.add("break;");
      }
      this.block("default:", () => this.writeThroughJson(codec, name, level));
    });
  }

  #object(codec: Codec, shape: ObjectShape, name: string, level: number): void {
    if (!canWriteObject(shape)) return this.writeThroughJson(codec, name, level);
    this.add(`${this.call(writerOf(codec), name, "walk", `depth - ${level}`, "output")};`);
  }

  #union(union: Codec, shape: TaggedShape | UnionShape, name: string, level: number): void {
    this.block(`switch (${name}?.constructor)`, () => {
      for (const [type, variant] of variantsByClass(shape)) {
        this.block(`case ${this.constant(type, "Class")}:`, () => this.write(variant, name, level));
        this.add("break;");
      }
      this.block("default:", () => this.writeThroughJson(union, name, level));
    });
  }

  #items(item: Codec, name: string, level: number): void {
    const index = this.local("index");
    this.refuseIf(`depth < ${level}`);
    this.text("[");
    this.block(`for (let ${index} = 0; ${index} < ${name}.length; ${index}++)`, () => {
      this.write(item, this.variable("item", `${name}[${index}]`), level);
      this.text(",");
    });
    this.add(`output.close(${CLOSE_BRACKET});`);
  }

  #tuple(items: readonly Codec[], name: string, level: number): void {
    this.refuseIf(
      `depth < ${level} || !Array.isArray(${name}) || ${name}.length !== ${items.length}`,
    );
    this.text("[");
    for (const [index, item] of items.entries()) {
      if (index > 0) this.text(",");
      this.write(item, this.variable("item", `${name}[${index}]`), level);
    }
    this.text("]");
  }

  #record(values: Codec, name: string, level: number): void {
    this.#members(level, () =>
      forEachEntry(name, this, (key, value) => this.#member(key, values, value, level)),
    );
  }

  #map(shape: EntriesShape, name: string, level: number): void {
    this.refuseIf(isNoCollection("Map", name, this));
    const [texts, values] = [
      this.variable("texts"),
      this.variable("values", `[...${name}.values()]`),
    ];
    const [key, index] = [this.constant(shape.key, "codec"), this.local("index")];
    this.store(texts, this.call(textsOfKeys, key, name, "walk", `depth - ${level}`));
    this.add(`${this.call(sortLikeObject, texts, values)};`);
    this.#members(level, () =>
      this.block(`for (let ${index} = 0; ${index} < ${texts}.length; ${index}++)`, () => {
        const value = this.variable("value", `${values}[${index}]`);
        this.#member(`${texts}[${index}]`, shape.value, value, level);
      }),
    );
  }

  #members(level: number, emitMembers: () => void): void {
    this.refuseIf(`depth < ${level}`);
    this.text("{");
    emitMembers();
    this.add(`output.close(${CLOSE_BRACE});`);
  }

  #member(key: string, codec: Codec, value: string, level: number): void {
    this.add(`output.string(${key});`);
    this.text(":");
    this.write(codec, value, level);
    this.text(",");
  }
}
