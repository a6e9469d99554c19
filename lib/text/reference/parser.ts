import { numberKeepingText } from "../../json/number.js";
import { type Dictionary, setKey } from "../../json/value.js";
import { CHARACTERS, isDigit, isWhiteSpace } from "../characters.js";
import { copyOut } from "../copy-out.js";
import { diagnose, type Wanted } from "./diagnose.js";
import { TextFault } from "./fault.js";

const { QUOTE, BACKSLASH, SPACE } = CHARACTERS;

const WORDS = [
  ["true", true],
  ["false", false],
  ["null", null],
] as const;
const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
const CUT_ESCAPE = /^\\(?:u[\da-fA-F]{0,3})?$/;

/**
 * `JSON.parse` for the two things that it cannot do: it keeps as a `JsonNumber` each number that
 * would not print as it was written, and it says why a text is not JSON.
 */
export function parseExactly(text: string): unknown {
  return new Parser(text).document();
}

class Parser {
  #index = 0;

  constructor(private readonly text: string) {}

  document(): unknown {
    const value = this.#value();
    if (this.#peek() !== "") throw this.#stop("end");
    return value;
  }

  #value(): unknown {
    const first = this.#peek();
    if (first === "{") return this.#object();
    if (first === "[") return this.#array();
    if (first === '"') return this.#string();
    if (this.text.startsWith("-Infinity", this.#index)) throw this.#stop("value");
    if (first === "-" || isDigit(first.charCodeAt(0))) return this.#number();
    const word = WORDS.find(([spelling]) => this.text.startsWith(spelling, this.#index));
    if (!word) throw this.#stop("value");
    this.#index += word[0].length;
    return word[1];
  }

  #object(): Dictionary {
    const object: Dictionary = {};
    this.#index++;
    if (this.#take("}")) return object;
    do {
      if (this.#peek() !== '"') throw this.#stop("key");
      const key = this.#string();
      if (!this.#take(":")) throw this.#stop("colon");
      setKey(object, key, this.#value());
    } while (this.#take(","));
    if (!this.#take("}")) throw this.#stop("object separator");
    return object;
  }

  #array(): unknown[] {
    const items: unknown[] = [];
    this.#index++;
    if (this.#take("]")) return items;
    do items.push(this.#value());
    while (this.#take(","));
    if (!this.#take("]")) throw this.#stop("array separator");
    return items;
  }

  #string(): string {
    const { text } = this;
    const start = this.#index++;
    let hasEscapes = false;
    for (let code; (code = text.charCodeAt(this.#index)) !== QUOTE;) {
      if (this.#index >= text.length) throw this.#stop("value");
      if (code < SPACE)
        throw this.#fault("a line break or other control character in a string must be escaped");
      hasEscapes ||= code === BACKSLASH;
      this.#index += code === BACKSLASH ? this.#escapeLength() : 1;
    }
    const end = this.#index++;
    return hasEscapes
      ? (JSON.parse(text.slice(start, end + 1)) as string)
      : copyOut(text, start + 1, end);
  }

  #escapeLength(): number {
    const rest = this.text.slice(this.#index, this.#index + "\\u0000".length);
    const [escape] = ESCAPE.exec(rest) ?? CUT_ESCAPE.exec(rest) ?? [];
    if (escape) return escape.length;
    throw this.#fault("JSON has no such escape; a backslash itself is written as two");
  }

  #number(): unknown {
    const start = this.#index;
    this.#takeAny("-");
    if (!this.#takeAny("0")) this.#digits();
    else if (isDigit(this.text.charCodeAt(this.#index)))
      throw this.#fault("a number has no leading zeros");
    if (this.#takeAny(".")) this.#digits();
    if (this.#takeAny("eE")) {
      this.#takeAny("+-");
      this.#digits();
    }
    return numberKeepingText(copyOut(this.text, start, this.#index));
  }

  #digits(): void {
    const start = this.#index;
    while (isDigit(this.text.charCodeAt(this.#index))) this.#index++;
    if (this.#index > start) return;
    throw start < this.text.length ? this.#fault("expected a digit") : this.#stop("value");
  }

  /** The next character after any white space; "" at the end. */
  #peek(): string {
    while (isWhiteSpace(this.text.charCodeAt(this.#index))) this.#index++;
    return this.text.charAt(this.#index);
  }

  #take(token: string): boolean {
    const isNext = this.#peek() === token;
    if (isNext) this.#index++;
    return isNext;
  }

  /** Takes one of these characters, with no white space before it. */
  #takeAny(characters: string): boolean {
    const isNext =
      this.#index < this.text.length && characters.includes(this.text.charAt(this.#index));
    if (isNext) this.#index++;
    return isNext;
  }

  #stop(wanted: Wanted): TextFault {
    return diagnose(this.text, this.#index, wanted);
  }

  #fault(problem: string): TextFault {
    return new TextFault("syntax", problem, this.text, this.#index);
  }
}
