import type { Codec, ObjectShape } from "../../codec/codec.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { emitInstance } from "../../compiler/reader.js";
import { Source } from "../../compiler/source.js";
import { ABSENT } from "../../types/object/build.js";
import { CHARACTERS } from "../characters.js";
import { needsExactNumbers } from "../traits.js";
import { compiledOnce } from "./compiled-once.js";
import type { Cursor } from "./cursor.js";
import { handOver } from "./hand-over.js";
import { KeyTable, UNKNOWN_KEY } from "./key-table.js";
import { isStructural } from "./structure.js";

const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;

type TextReader = (cursor: Cursor, walk: Walk, depth: number) => unknown;

/** The generated function that reads a structural codec's value from text. */
export const readerOf = compiledOnce((codec): TextReader | undefined => {
  const code = new Source();
  code.add("let result;");
  if (codec.shape?.kind === "object") emitObject(codec.shape, code);
  else emitValue(codec, "result", 0, code);
  code.add("return result;");
  return code.build<TextReader>("readText(cursor, walk, depth)");
});

function emitObject(shape: ObjectShape, code: Source): void {
  const { fields } = shape;
  const absent = code.constant(ABSENT, "ABSENT");
  const values = fields.map(() => code.local("value"));
  const keys = code.constant(new KeyTable(fields.map(({ key }) => key)), "keys");

  handOverIf("depth < 1", code);
  code.add(
    ...values.map((name) => `let ${name} = ${absent};`),
    `let previous = ${UNKNOWN_KEY};`,
    `if (cursor.open(${OPEN_BRACE}, ${CLOSE_BRACE})) do {`,
    `const key = cursor.key(${keys}, previous);`,
    "switch (key) {",
  );
  for (const [index, field] of fields.entries()) {
    code.add(`case ${index}: {`);
    emitValue(field.codec, values[index] as string, 1, code);
    code.add("break; }");
  }
  code.add("default:");
  if (shape.unknownKeys === "reject") handOverIf("true", code);
  code.add(
    "cursor.skipValue(depth - 1);",
    "continue;",
    "}",
    "previous = key;",
    `} while (cursor.more(${CLOSE_BRACE}));`,
  );

  const required = values.filter((_, index) => fields[index]?.isRequired);
  for (const name of required) handOverIf(`${name} === ${absent}`, code);
  code.add(`result = ${emitInstance(shape, values, code)};`);
  handOverIf(`result === ${code.constant(INVALID, "INVALID")}`, code);
}

/** Reads the next value into the variable `name`. It sits `level` containers deep. */
function emitValue(codec: Codec, name: string, level: number, code: Source): void {
  const shape = isStructural(codec) ? codec.shape : undefined;
  switch (shape?.kind) {
    case "string":
    case "number":
    case "integer":
    case "boolean":
      return code.add(`${name} = cursor.${shape.kind}();`);
    case "nullable":
      code.add(`if (cursor.takeNull()) ${name} = null;`, "else {");
      emitValue(shape.inner, name, level, code);
      return code.add("}");
    case "array": {
      const item = code.local("item");
      handOverIf(`depth <= ${level}`, code);
      code.add(
        `${name} = [];`,
        `if (cursor.open(${OPEN_BRACKET}, ${CLOSE_BRACKET})) do {`,
        `let ${item};`,
      );
      emitValue(shape.item, item, level + 1, code);
      return code.add(`${name}.push(${item});`, `} while (cursor.more(${CLOSE_BRACKET}));`);
    }
    case "object":
      return code.add(
        `${name} = ${code.constant(readerOf(codec), "read")}(cursor, walk, depth - ${level});`,
      );
    default: {
      const json = `cursor.json(depth - ${level}, ${needsExactNumbers(codec)})`;
      code.add(`${name} = ${code.constant(codec.read, "read")}(${json}, walk, depth - ${level});`);
      handOverIf(`${name} === ${code.constant(INVALID, "INVALID")}`, code);
    }
  }
}

function handOverIf(condition: string, code: Source): void {
  code.add(`if (${condition}) ${code.constant(handOver, "handOver")}();`);
}
