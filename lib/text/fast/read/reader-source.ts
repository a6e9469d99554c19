import type { Codec } from "../../../codec/codec.js";
import { quote } from "../../../json/quote.js";
import { CHARACTERS } from "../../characters.js";
import { needsExactNumbers } from "../../traits.js";
import { encodeUtf8 } from "../../utf8.js";
import { TextSource } from "../text-source.js";
import { REPLACEMENT } from "./token-table.js";

const { SPACE } = CHARACTERS;

/** The body of a function that reads one codec's value, as `(cursor, walk, depth) => value`. */
export abstract class ReaderSource extends TextSource {
  /** Reads the next value into the variable `name`. It sits `level` containers deep. */
  abstract read(codec: Codec, name: string, level: number): void;

  /** Reads a value of any type, by way of its plain JSON. */
  readThroughJson(codec: Codec, name: string, level: number): void {
    this.add(`${name} = cursor.json(depth - ${level}, ${needsExactNumbers(codec)});`);
    this.applyCodec(codec, "read", name, level);
  }

  /** Runs the code `onFailure` if the body hands over. */
  guard(emitBody: () => void, onFailure: string): void {
    this.block("try", emitBody);
    this.add(`catch (thrown) { ${onFailure}; throw thrown; }`);
  }

  /** Code that takes this byte and then this key, if they are next, and says whether they were. */
  takeKey(mark: number, key: string): string {
    const { buffer, length } = encodeUtf8(`${quote(key)}:`);
    if (length < 4 || key.includes(REPLACEMENT)) return "false";
    const view = new DataView(buffer);
    const tests = [
      `bytes[(at = cursor.position)] === ${mark}`,
      `(bytes[++at] > ${SPACE} || (at = cursor.endOfWhiteSpace(at)))`,
    ];
    // No eight bytes of UTF-8 are a NaN, so floats can compare them. The last word overlaps.
    const [size, method] = length >= 8 ? [8, "getFloat64" as const] : [4, "getInt32" as const];
    for (let next = 0; next < length; next += size) {
      const at = Math.min(next, length - size);
      tests.push(`view.${method}(at + ${at}, true) === ${view[method](at, true)}`);
    }
    const end = `bytes[(at += ${length})] === ${SPACE} ? at + 1 : at`;
    return `(${tests.join(" && ")} && (cursor.position = ${end}))`;
  }
}
