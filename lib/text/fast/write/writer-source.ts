import type { Codec } from "../../../codec/codec.js";
import { encodeUtf8 } from "../../utf8.js";
import { TextSource } from "../text-source.js";

/**
 * The body of a function that appends one codec's value, as `(input, walk, depth, output)`. Runs of
 * constant text are held back, and written as one.
 */
export abstract class WriterSource extends TextSource {
  #constantText = "";

  /** Appends the value of the variable `name`. It sits `level` containers deep. */
  abstract write(codec: Codec, name: string, level: number): void;

  /** Appends a value of any type, by way of its plain JSON. */
  writeThroughJson(codec: Codec, name: string, level: number): void {
    this.applyCodec(codec, "write", name, level);
    this.add(`output.json(${name});`);
  }

  text(json: string): void {
    this.#constantText += json;
  }

  /** Declares a variable that holds the length of the output so far, and returns its name. */
  mark(): string {
    this.add();
    return this.variable("mark", "output.position");
  }

  override add(...lines: string[]): void {
    if (this.#constantText !== "") this.#flush(this.#constantText);
    this.#constantText = "";
    super.add(...lines);
  }

  protected override addSilent(line: string): void {
    super.add(line);
  }

  /** No eight bytes of UTF-8 are a NaN, so floats can carry them. */
  #flush(text: string): void {
    const view = new DataView(encodeUtf8(text + "\0".repeat(8)).buffer);
    const length = view.byteLength - 8;
    if (length > text.length) super.add("output.isAscii = false;");
    super.add(`at = output.claim(${length}); view = output.view;`);
    for (let at = 0; at < length; at += 8) {
      const type = length - at > 4 ? "Float64" : "Int32";
      super.add(`view.set${type}(at + ${at}, ${view[`get${type}`](at, true)}, true);`);
    }
  }
}
