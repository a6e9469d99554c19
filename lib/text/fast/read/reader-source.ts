import type { Codec } from "../../../codec/codec.js";
import { encodeUtf8 } from "../../utf8.js";
import { TextSource } from "../text-source.js";

/** The body of a function that reads one codec's value, as `(cursor, walk, depth) => value`. */
export abstract class ReaderSource extends TextSource {
  /** Reads the next value into the variable `name`. It sits `level` containers deep. */
  abstract read(codec: Codec, name: string, level: number): void;

  /** Code that takes exactly this text, if it is next, and says whether it was. */
  take(text: string): string {
    const { buffer, length } = encodeUtf8(text);
    const view = new DataView(buffer);
    // No eight bytes of UTF-8 are a NaN, so floats can compare them. The last word overlaps.
    const size = length >= 8 ? 8 : 4;
    const tests = [];
    for (let next = 0; next < length; next += size) {
      const at = Math.min(next, length - size);
      const method = size === 8 ? "getFloat64" : "getInt32";
      tests.push(`view.${method}(at + ${at}, true) === ${view[method](at, true)}`);
    }
    return `(at = cursor.position, ${tests.join(" && ")} && (cursor.position = at + ${length}))`;
  }
}
