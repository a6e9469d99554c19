import type { Codec, Field, ObjectShape } from "../../codec/codec.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { isNoObject, mayOmitNull, memberOf, refusesUndefined } from "../../compiler/pieces.js";
import { Source } from "../../compiler/source.js";
import { CHARACTERS } from "../characters.js";
import { compiledOnce } from "./compiled-once.js";
import { handOver } from "./hand-over.js";
import type { JsonOutput } from "./json-output.js";
import { isStructural } from "./structure.js";
import { wordOf } from "./words.js";

const { CLOSE_BRACKET, CLOSE_BRACE } = CHARACTERS;

type TextWriter = (input: unknown, walk: Walk, depth: number, output: JsonOutput) => unknown;

/** Writes the body of a `TextWriter`. Runs of constant text are held back, and written as one. */
class TextSource extends Source {
  #constantText = "";

  text(ascii: string): void {
    this.#constantText += ascii;
  }

  override add(...lines: string[]): void {
    const text = this.#constantText;
    this.#constantText = "";
    if (text !== "") super.add(`at = output.claim(${text.length}); view = output.view;`);
    for (let offset = 0; offset < text.length; offset += 4) {
      super.add(`view.setInt32(at + ${offset}, ${wordOf(text.slice(offset, offset + 4))}, true);`);
    }
    super.add(...lines);
  }

  // These two write nothing, so the text before them can wait for the text after them.
  declare(name: string, value: string): void {
    super.add(`let ${name} = ${value};`);
  }

  handOverIf(condition: string): void {
    super.add(`if (${condition}) ${this.constant(handOver, "handOver")}();`);
  }
}

/** The generated function that appends a codec's value to the output. */
export const writerOf = compiledOnce((codec): TextWriter | undefined => {
  const code = new TextSource();
  code.add("let at, view;");
  if (codec.shape?.kind === "object" && isStructural(codec)) emitObject(codec.shape, code);
  else emitValue(codec, "input", 0, code);
  code.add();
  return code.build<TextWriter>("writeText(input, walk, depth, output)");
});

function emitObject(shape: ObjectShape, code: TextSource): void {
  code.handOverIf(`depth < 1 || ${isNoObject("input", shape.source.model.type, code)}`);
  code.text("{");
  const isAlwaysWritten = (field: Field) => field.isRequired && !mayOmitNull(shape, field);
  const last = shape.fields.at(-1) as Field;
  const endIsKnown = isAlwaysWritten(last);
  for (const field of shape.fields)
    emitField(shape, field, field === last && endIsKnown ? "" : ",", code);
  if (endIsKnown) code.text("}");
  else code.add(`output.close(${CLOSE_BRACE});`);
}

function emitField(shape: ObjectShape, field: Field, separator: string, code: TextSource): void {
  const { codec, key, isRequired } = field;
  const name = code.local("value");
  code.declare(name, memberOf("input", field, code));
  if (!isRequired) code.add(`if (${name} !== undefined) {`);
  else if (!refusesUndefined(codec)) code.handOverIf(`${name} === undefined`);

  const omitsNull = mayOmitNull(shape, field);
  if (omitsNull) code.add(`const ${name}Start = output.position;`);
  code.text(`"${key}":`);
  emitValue(codec, name, 1, code);
  if (omitsNull) code.add(`if (output.endsWithNull()) output.position = ${name}Start;`, "else {");
  code.text(separator);
  if (omitsNull) code.add("}");
  if (!isRequired) code.add("}");
}

/** Appends the value of the variable `name`. It sits `level` containers deep. */
function emitValue(codec: Codec, name: string, level: number, code: TextSource): void {
  const shape = isStructural(codec) ? codec.shape : undefined;
  const rest = `walk, depth - ${level}`;
  switch (shape?.kind) {
    case "string":
      code.handOverIf(`typeof ${name} !== "string"`);
      return code.add(`output.string(${name});`);
    case "number":
    case "integer":
      code.handOverIf(`!Number.${shape.kind === "number" ? "isFinite" : "isSafeInteger"}(${name})`);
      return code.add(`output.number(${name});`);
    case "boolean":
      code.handOverIf(`typeof ${name} !== "boolean"`);
      return emitBranches(
        name,
        () => code.text("true"),
        () => code.text("false"),
        code,
      );
    case "nullable":
      return emitBranches(
        `${name} === null`,
        () => code.text("null"),
        () => emitValue(shape.inner, name, level, code),
        code,
      );
    case "array":
      return emitArray(shape.item, name, level, code);
    case "object":
      return code.add(`${code.constant(writerOf(codec), "write")}(${name}, ${rest}, output);`);
    case "dynamic": {
      const writer = `${code.constant(writerOf, "writerOf")}(${code.constant(shape.codecFor, "codecFor")}(${name}))`;
      const isObject = `typeof ${name} === "object" && ${name} !== null`;
      return emitBranches(
        isObject,
        () => code.add(`${writer}(${name}, ${rest}, output);`),
        () => emitThroughJson(codec, name, rest, code),
        code,
      );
    }
    default:
      return emitThroughJson(codec, name, rest, code);
  }
}

function emitArray(item: Codec, name: string, level: number, code: TextSource): void {
  const [index, each] = [code.local("index"), code.local("item")];
  code.handOverIf(`depth <= ${level} || !Array.isArray(${name})`);
  code.text("[");
  code.add(
    `for (let ${index} = 0; ${index} < ${name}.length; ${index}++) {`,
    `let ${each} = ${name}[${index}];`,
  );
  emitValue(item, each, level + 1, code);
  code.text(",");
  code.add("}", `output.close(${CLOSE_BRACKET});`);
}

function emitThroughJson(codec: Codec, name: string, rest: string, code: TextSource): void {
  const json = `${name} = ${code.constant(codec.write, "write")}(${name}, ${rest})`;
  code.handOverIf(`(${json}) === ${code.constant(INVALID, "INVALID")}`);
  code.add(`output.json(${name});`);
}

function emitBranches(
  condition: string,
  emitThen: () => void,
  emitElse: () => void,
  code: TextSource,
): void {
  code.add(`if (${condition}) {`);
  emitThen();
  code.add("} else {");
  emitElse();
  code.add("}");
}
