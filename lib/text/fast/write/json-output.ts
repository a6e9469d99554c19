import { JsonNumber } from "../../../json/number.js";
import { quote } from "../../../json/quote.js";
import type { JsonValue } from "../../../json/value.js";
import { CHARACTERS } from "../../characters.js";
import { wordOf } from "../words.js";
import { writeNumber, writeSmallInteger } from "./numbers.js";
import { Output } from "./output.js";
import { BATCH_SPAN, MIN_BATCHED_LENGTH, StringBatch } from "./string-batch.js";
import { finishString } from "./strings.js";

const { QUOTE, BACKSLASH, SPACE, COMMA, COLON, LAST_ASCII } = CHARACTERS;
const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;
const NULL = wordOf("null");

/** What generated writers call to append JSON's tokens. */
export class JsonOutput extends Output {
  readonly batch = new StringBatch(this);

  /** Each part of a container is followed by a comma, and the closer takes the last one's place. */
  close(closer: number): void {
    if (this.bytes[this.position - 1] === COMMA) this.position--;
    this.#byte(closer);
  }

  /** No other value ends as `null` does. */
  endsWithNull(): boolean {
    return this.view.getInt32(this.position - 4, true) === NULL;
  }

  string(text: string): void {
    const { length } = text;
    if (length > BATCH_SPAN) return this.gaps ? this.#gap(text) : this.text(quote(text));
    const start = this.claim(length + 2) + 1;
    const { bytes } = this;
    bytes[start - 1] = bytes[start + length] = QUOTE;
    if (length >= MIN_BATCHED_LENGTH && this.batch.isWorthwhile)
      return looksLikeAscii(text) ? this.batch.add(text, start) : this.#unusualString(text, start);

    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > LAST_ASCII || code === QUOTE || code === BACKSLASH)
        return this.#unusualString(text, start);
      bytes[start + index] = code;
    }
  }

  number(value: number): void {
    if (value >= 0 && value === (value | 0)) writeSmallInteger(this, value | 0);
    else writeNumber(this, value);
  }

  json(json: JsonValue): void {
    if (typeof json === "string") this.string(json);
    else if (typeof json === "number") this.number(json);
    else if (typeof json === "boolean" || json === null) this.ascii(String(json));
    else this.#container(json);
  }

  /** The keys and values of an object, each followed by a comma. */
  members(object: Readonly<Record<string, JsonValue>>): void {
    for (const key of Object.keys(object)) {
      this.string(key);
      this.#byte(COLON);
      this.json(object[key] as JsonValue);
      this.#byte(COMMA);
    }
  }

  /** Starts over with a string that is not plain, whose opening quote is just before `start`. */
  #unusualString(text: string, start: number): void {
    this.position = this.gaps ? start - 1 : start;
    if (this.gaps) this.#gap(text);
    else finishString(this, text);
  }

  #gap(text: string): void {
    this.ascii('""');
    this.batch.addGap(text, this.position - 1);
  }

  #container(json: JsonValue & object): void {
    if (Array.isArray(json)) {
      this.#byte(OPEN_BRACKET);
      for (const item of json) {
        this.json(item);
        this.#byte(COMMA);
      }
      this.close(CLOSE_BRACKET);
    } else if (json instanceof JsonNumber) {
      this.ascii(json.text);
    } else {
      this.#byte(OPEN_BRACE);
      this.members(json);
      this.close(CLOSE_BRACE);
    }
  }

  #byte(byte: number): void {
    const at = this.claim(1);
    this.bytes[at] = byte;
  }
}

/** A batch only pays for strings that turn out to be. */
function looksLikeAscii(text: string): boolean {
  const last = text.length - 1;
  return (text.charCodeAt(0) | text.charCodeAt(last >> 1) | text.charCodeAt(last)) <= LAST_ASCII;
}
