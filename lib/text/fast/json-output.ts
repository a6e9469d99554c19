import { JsonNumber } from "../../json/number.js";
import { print } from "../../json/print.js";
import { quote } from "../../json/quote.js";
import type { JsonValue } from "../../json/value.js";
import { CHARACTERS } from "../characters.js";
import { Output } from "./output.js";
import { BATCH_SPAN, MIN_BATCHED_LENGTH, StringBatch } from "./string-batch.js";
import { wordOf } from "./words.js";

const { QUOTE, BACKSLASH, SPACE, ZERO, COMMA, LAST_ASCII } = CHARACTERS;
const NULL = wordOf("null");

const [SHORTEST_BATCHED, LONGEST_BATCHED] = [MIN_BATCHED_LENGTH, BATCH_SPAN];

/** What generated writers call to append JSON's tokens. */
export class JsonOutput extends Output {
  readonly batch = new StringBatch(this);

  /** Each part of a container is followed by a comma, and the closer takes the last one's place. */
  close(closer: number): void {
    if (this.bytes[this.position - 1] === COMMA) this.position--;
    const at = this.claim(1);
    this.bytes[at] = closer;
  }

  /** No other value ends as `null` does. */
  endsWithNull(): boolean {
    return this.view.getInt32(this.position - 4, true) === NULL;
  }

  string(text: string): void {
    const { length } = text;
    if (length > LONGEST_BATCHED) return this.text(quote(text));
    const start = this.claim(length + 2) + 1;
    const { bytes } = this;
    bytes[start - 1] = bytes[start + length] = QUOTE;
    if (length >= SHORTEST_BATCHED) return this.batch.add(text, start);

    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > LAST_ASCII || code === QUOTE || code === BACKSLASH) {
        this.position = start - 1;
        return this.text(quote(text));
      }
      bytes[start + index] = code;
    }
  }

  number(value: number): void {
    if (value < 0 || value !== (value | 0)) return this.ascii(String(value));
    let length = 1;
    for (let bound = 10; value >= bound; bound *= 10) length++;
    const start = this.claim(length);
    for (let at = start + length - 1, rest = value | 0; at >= start; at--) {
      const tens = (rest / 10) | 0;
      this.bytes[at] = ZERO + rest - tens * 10;
      rest = tens;
    }
  }

  json(json: JsonValue): void {
    if (typeof json === "string") this.string(json);
    else if (typeof json === "number") this.number(json);
    else if (typeof json === "boolean" || json === null) this.ascii(String(json));
    else if (json instanceof JsonNumber) this.ascii(json.text);
    else this.text(print(json));
  }
}
