import type { Codec, EntriesShape } from "../../../codec/codec.js";
import type { EnumShape } from "../../../codec/scalar-shape.js";
import type { Walk } from "../../../codec/walk.js";
import { mapOf } from "../../../compiler/map-keys.js";
import { assignKey, breaksLength, emitSet, isContainer } from "../../../compiler/containers.js";
import { CHARACTERS } from "../../characters.js";
import { compiledOnce } from "../compiled-once.js";
import { sortLikeObject } from "../key-order.js";
import { generateStringMakers } from "./ascii-strings.js";
import type { Cursor } from "./cursor.js";
import { canReadObject, emitObjectReader } from "./object-reader.js";
import { ReaderSource } from "./reader-source.js";
import { isQuickerBuiltIn } from "./route.js";
import { TokenTable, UNKNOWN } from "./token-table.js";
import { emitUnionReader } from "./union-reader.js";

const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE, COMMA } = CHARACTERS;

type TextReader = (cursor: Cursor, walk: Walk, depth: number) => unknown;

/** The generated function that reads a codec's value from text. */
export const readerOf = compiledOnce((codec): TextReader | undefined => {
  generateStringMakers();
  const code = new ValueReaderSource();
  const { shape } = codec;
  code.add("const { bytes, view } = cursor;", "let at, result;");
  if (shape?.kind === "object" && canReadObject(shape)) emitObjectReader(shape, "result", code);
  else code.read(codec, "result", 0);
  code.add("return result;");
  return code.build<TextReader>("readText(cursor, walk, depth)");
});

class ValueReaderSource extends ReaderSource {
  read(codec: Codec, name: string, level: number): void {
    const { shape } = codec;
    switch (shape?.kind) {
      case "string":
      case "boolean":
        return this.add(`${name} = cursor.${shape.kind}();`);
      case "number":
        return this.add(`${name} = cursor.number();`);
      case "integer":
      case "bounded number":
        return this.#token("number", codec, name, level);
      case "bounded string":
        return this.#token("string", codec, name, level);
      case "enum":
        return this.#enum(codec, shape, name, level);
      case "nullable":
        this.add(`if (cursor.takeNull()) ${name} = null;`);
        return this.block("else", () => this.read(shape.inner, name, level));
      case "converted":
        this.read(shape.wire, name, level);
        return this.store(name, this.call(shape.decode, name, "walk", `depth - ${level}`));
      case "array":
        if (shape.item.isPrimitive) this.#items(shape.item, name, level + 1);
        else this.#resumableItems(shape.item, name, level + 1);
        return this.refuseIf(`false${breaksLength(shape, name)}`);
      case "set":
        if (!isContainer(shape)) return this.readThroughJson(codec, name, level);
        this.#items(shape.item, name, level + 1);
        return emitSet(name, this);
      case "tuple":
        return this.#tuple(shape.items, name, level + 1);
      case "record":
        return this.#record(shape.value, name, level + 1);
      case "map":
        return this.#map(shape, name, level + 1);
      case "tagged":
      case "union":
        // To explain a union, other variants read the same arrays, and need their JSON.
        return this.guard(
          () => emitUnionReader(codec, shape, name, level, this),
          "cursor.unfinished.clear()",
        );
      case "object":
        if (!canReadObject(shape)) return this.readThroughJson(codec, name, level);
        return this.add(
          `${name} = ${this.call(readerOf(codec), "cursor", "walk", `depth - ${level}`)};`,
        );
      default:
        return this.readThroughJson(codec, name, level);
    }
  }

  #token(kind: "number" | "string", codec: Codec, name: string, level: number): void {
    this.add(`${name} = cursor.${kind}();`);
    this.applyCodec(codec, "read", name, level);
  }

  #enum(codec: Codec, { values }: EnumShape, name: string, level: number): void {
    const texts = [...values.keys()].filter((wire) => typeof wire === "string");
    if (texts.length === 0) return this.readThroughJson(codec, name, level);
    const table = this.constant(new TokenTable(texts, ""), "strings");
    const members = this.constant(
      texts.map((text) => values.get(text)),
      "members",
    );
    this.add(
      `if ((${name} = cursor.choice(${table})) !== ${UNKNOWN}) ${name} = ${members}[${name}];`,
    );
    this.block("else", () => this.readThroughJson(codec, name, level));
  }

  #items(item: Codec, name: string, level: number): void {
    const start = isQuickerBuiltIn(item) && this.variable("start", "cursor.position");
    this.add(`${name} = [];`);
    this.#loop(OPEN_BRACKET, CLOSE_BRACKET, level, () => {
      this.add(`${name}.push(${this.#part(item, level)});`);
    });
    if (start) this.add(`cursor.countFlatList(${start});`);
  }

  /** As `#items`, but a failure leaves the cursor with the items that came before it. */
  #resumableItems(item: Codec, name: string, level: number): void {
    this.add(`${name} = [];`, "cursor.peek();");
    const start = this.variable("start", "cursor.position");
    const [itemStart, count] = [this.variable("itemStart", start), this.variable("count", "0")];
    const emitLoop = () =>
      this.#loop(OPEN_BRACKET, CLOSE_BRACKET, level, () => {
        this.add(`${itemStart} = cursor.position;`, `${count} = ${name}.length;`);
        this.add(`${name}.push(${this.#part(item, level)});`);
      });
    this.guard(emitLoop, `cursor.unfinished.note(${start}, ${itemStart}, ${name}, ${count})`);
  }

  #tuple(items: readonly Codec[], name: string, level: number): void {
    this.refuseIf(`depth < ${level}`);
    this.add(`cursor.expect(${OPEN_BRACKET});`);
    const parts = items.map((item, index) => {
      if (index > 0) this.add(`cursor.expect(${COMMA});`);
      return this.#part(item, level);
    });
    this.add(`cursor.expect(${CLOSE_BRACKET});`, `${name} = [${parts.join(", ")}];`);
  }

  #record(values: Codec, name: string, level: number): void {
    this.add(`${name} = {};`);
    this.#loop(OPEN_BRACE, CLOSE_BRACE, level, () => {
      const key = this.variable("key", "cursor.anyKey()");
      this.add(assignKey(name, key, this.#part(values, level), this));
    });
  }

  #map(shape: EntriesShape, name: string, level: number): void {
    const [texts, values] = [this.variable("texts", "[]"), this.variable("values", "[]")];
    this.#loop(OPEN_BRACE, CLOSE_BRACE, level, () => {
      this.add(`${texts}.push(cursor.anyKey());`);
      this.add(`${values}.push(${this.#part(shape.value, level)});`);
    });
    this.add(`${this.call(sortLikeObject, texts, values)};`);
    const key = this.constant(shape.key, "codec");
    this.store(name, this.call(mapOf, key, texts, values, "walk", `depth - ${level}`));
  }

  #loop(opener: number, closer: number, level: number, emitPart: () => void): void {
    this.refuseIf(`depth < ${level}`);
    this.block(`if (cursor.open(${opener}, ${closer})) do`, emitPart);
    this.add(`while (cursor.more(${closer}));`);
  }

  /** Reads a value into a new variable, and returns its name. */
  #part(codec: Codec, level: number): string {
    const name = this.variable("part");
    this.read(codec, name, level);
    return name;
  }
}
