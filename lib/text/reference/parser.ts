import { STACK_OVERFLOW } from "../../codec/limits.js";
import { numberKeepingText } from "../../json/number.js";
import { type Dictionary, setKey } from "../../json/value.js";
import { isStackOverflow } from "../../walker/explaining-walk.js";
import { CHARACTERS, isDigit, isWhiteSpace } from "../characters.js";
import { copyOut } from "../copy-out.js";
import { diagnose, endOfContent, type Wanted } from "./diagnose.js";
import { TextFault } from "./fault.js";

const { SPACE, QUOTE, BACKSLASH, COMMA, COLON } = CHARACTERS;
const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;
const { PLUS, MINUS, DOT, ZERO, SMALL_E, CAPITAL_E, SMALL_F, SMALL_N, SMALL_T } = CHARACTERS;

const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
const START_OF_ESCAPE = /^\\(?:u[\da-fA-F]{0,3})?/;
const BAD_ESCAPE = "JSON has no such escape; a backslash itself is written as two";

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
    try {
      const value = this.#value();
      this.#peek();
      if (this.#index < this.text.length) throw this.#stop("end");
      return value;
    } catch (thrown) {
      if (!isStackOverflow(thrown)) throw thrown;
      throw new TextFault("limit", STACK_OVERFLOW, this.text, this.#index);
    }
  }

  #value(): unknown {
    const first = this.#peek();
    switch (first) {
      case OPEN_BRACE:
        return this.#object();
      case OPEN_BRACKET:
        return this.#array();
      case QUOTE:
        return this.#string();
      case SMALL_T:
        return this.#word("true", true);
      case SMALL_F:
        return this.#word("false", false);
      case SMALL_N:
        return this.#word("null", null);
      default:
        if (first !== MINUS && !isDigit(first)) throw this.#stop("value");
        return this.#number();
    }
  }

  #object(): Dictionary {
    const object: Dictionary = {};
    this.#index++;
    if (this.#take(CLOSE_BRACE)) return object;
    do {
      if (this.#peek() !== QUOTE) throw this.#stop("key");
      const key = this.#string();
      if (!this.#take(COLON)) throw this.#stop("colon");
      setKey(object, key, this.#value());
    } while (this.#take(COMMA));
    if (!this.#take(CLOSE_BRACE)) throw this.#stop("object separator");
    return object;
  }

  #array(): unknown[] {
    this.#index++;
    if (this.#take(CLOSE_BRACKET)) return [];
    // The first push to an empty array would reserve room for 17 items.
    const items = [this.#value()];
    while (this.#take(COMMA)) items.push(this.#value());
    if (!this.#take(CLOSE_BRACKET)) throw this.#stop("array separator");
    return items;
  }

  #word(spelling: string, value: unknown): unknown {
    if (!this.text.startsWith(spelling, this.#index)) throw this.#stop("value");
    this.#index += spelling.length;
    return value;
  }

  #string(): string {
    const { text } = this;
    const start = this.#index++;
    let hasEscapes = false;
    for (let code; (code = this.#code()) !== QUOTE;) {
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
    const rest = this.#ahead("\\u0000".length);
    const escape = ESCAPE.exec(rest);
    if (!escape) throw this.#fault(BAD_ESCAPE, START_OF_ESCAPE.exec(rest)?.[0].length);
    return escape[0].length;
  }

  #number(): unknown {
    const start = this.#index;
    if (this.#skip(MINUS) && !isDigit(this.#code()) && /nan|inf/i.test(this.#ahead("nan".length)))
      throw diagnose(this.text, start, "value");
    if (!this.#skip(ZERO)) this.#digits();
    else if (isDigit(this.#code())) throw this.#fault("a number has no leading zeros");
    if (this.#skip(DOT)) this.#digits();
    if (this.#skip(SMALL_E) || this.#skip(CAPITAL_E)) {
      if (!this.#skip(PLUS)) this.#skip(MINUS);
      this.#digits();
    }
    return numberKeepingText(copyOut(this.text, start, this.#index));
  }

  #digits(): void {
    if (!isDigit(this.#code())) throw this.#fault("expected a digit");
    while (isDigit(this.#code())) this.#index++;
  }

  /** The next character; 0, which no token holds, at the end. */
  #code(): number {
    return this.#index < this.text.length ? this.text.charCodeAt(this.#index) : 0;
  }

  #ahead(length: number): string {
    return this.text.slice(this.#index, this.#index + length);
  }

  /** The next character after any white space. */
  #peek(): number {
    let code;
    while (isWhiteSpace((code = this.#code()))) this.#index++;
    return code;
  }

  /** Takes this character, if it is next after any white space. */
  #take(code: number): boolean {
    const isNext = this.#peek() === code;
    if (isNext) this.#index++;
    return isNext;
  }

  /** Takes this character, if it is the very next. */
  #skip(code: number): boolean {
    const isNext = this.#code() === code;
    if (isNext) this.#index++;
    return isNext;
  }

  #stop(wanted: Wanted): TextFault {
    return diagnose(this.text, this.#index, wanted);
  }

  /** A token that only white space follows, after `soundLength` more characters, is cut off. */
  #fault(problem: string, soundLength = 0): TextFault {
    const end = this.#index + soundLength;
    if (end >= endOfContent(this.text)) return diagnose(this.text, end, "value");
    return new TextFault("syntax", problem, this.text, this.#index);
  }
}
