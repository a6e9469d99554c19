import {
  DEFAULT_LIMITS,
  excessOf,
  isStackOverflow,
  type Limits,
  STACK_OVERFLOW,
} from "../../codec/limits.js";
import { numberKeepingText } from "../../json/number.js";
import { type Dictionary, setKey } from "../../json/value.js";
import { CHARACTERS, isDigit, isWhiteSpace } from "../characters.js";
import { copyOut } from "../copy-out.js";
import { diagnose, endOfContent, type Wanted } from "./diagnose.js";
import { REACH } from "./excerpt.js";
import { TextFault } from "./fault.js";
import { BAD_ESCAPE, CONTROL_CHARACTER, pastLimit, type Problem, syntax } from "./problems.js";
import { MAX_PLAIN_DIGITS } from "./survey.js";

const { SPACE, QUOTE, BACKSLASH, COMMA, COLON } = CHARACTERS;
const { OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;
const { PLUS, MINUS, DOT, ZERO, SMALL_E, CAPITAL_E, SMALL_F, SMALL_N, SMALL_T } = CHARACTERS;

const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/;
const START_OF_ESCAPE = /^\\(?:u[\da-fA-F]{0,3})?/;
const ANY_DEPTH: Limits = { ...DEFAULT_LIMITS, maxDepth: Infinity };
const LEADING_ZERO = syntax("bad-number", "a number has no leading zeros");
const NO_DIGIT = syntax("bad-number", "expected a digit");

/** A short number takes many times the room of its text, but there are few, so they are shared. */
const MAX_SHARED_LENGTH = 6;

/** What is known of how one place in a document will be read. */
export interface Place {
  readonly roundsNumber?: boolean;
  readonly ofItems?: () => Place;
  readonly ofKey?: (key: string) => Place | undefined;
}

/**
 * `JSON.parse`, but each number that would not print as it was written is a `JsonNumber`, unless
 * its place rounds it. As there, the caller sees to the depth.
 */
export function parseExactly(text: string, place?: Place): unknown {
  return new Parser(text, ANY_DEPTH, true).document(place);
}

/** Throws why a text is not JSON. It builds nothing, so a fault at the end takes no memory. */
export function checkSyntax(text: string, limits: Limits): void {
  new Parser(text, limits, false).document();
}

class Parser {
  #index = 0;
  #depth = 0;
  /** The starts of two values, at least an excerpt apart. */
  #checkpoint = 0;
  #nextCheckpoint = 0;
  readonly #shortNumbers = new Map<string, unknown>();

  constructor(
    private readonly text: string,
    private readonly limits: Limits,
    private readonly builds: boolean,
  ) {}

  document(place?: Place): unknown {
    try {
      const value = this.#value(place);
      this.#peek();
      if (this.#index < this.text.length) throw this.#stop("end");
      return value;
    } catch (thrown) {
      if (thrown instanceof TextFault) thrown.checkpoint = this.#checkpoint;
      if (!isStackOverflow(thrown)) throw thrown;
      throw new TextFault(pastLimit(STACK_OVERFLOW), this.text, this.#index);
    }
  }

  #value(place: Place | undefined): unknown {
    const first = this.#peek();
    if (this.#index - this.#nextCheckpoint > REACH) {
      this.#checkpoint = this.#nextCheckpoint;
      this.#nextCheckpoint = this.#index;
    }
    switch (first) {
      case OPEN_BRACE:
      case OPEN_BRACKET: {
        if (++this.#depth > this.limits.maxDepth)
          throw new TextFault(pastLimit(excessOf(this.limits, "maxDepth")), this.text, this.#index);
        const container =
          first === OPEN_BRACE ? this.#object(place) : this.#array(place?.ofItems?.());
        this.#depth--;
        return container;
      }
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
        return this.#number(place);
    }
  }

  #object(place: Place | undefined): Dictionary {
    const object: Dictionary = {};
    this.#index++;
    if (this.#take(CLOSE_BRACE)) return object;
    do {
      if (this.#peek() !== QUOTE) throw this.#stop("key");
      const key = this.#string();
      if (!this.#take(COLON)) throw this.#stop("colon");
      const value = this.#value(place?.ofKey?.(key));
      if (this.builds) setKey(object, key, value);
    } while (this.#take(COMMA));
    if (!this.#take(CLOSE_BRACE)) throw this.#stop("object separator");
    return object;
  }

  #array(ofItems: Place | undefined): unknown[] {
    this.#index++;
    if (this.#take(CLOSE_BRACKET)) return [];
    // The first push to an empty array would reserve room for 17 items.
    const items = [this.#value(ofItems)];
    while (this.#take(COMMA)) {
      const item = this.#value(ofItems);
      if (this.builds) items.push(item);
    }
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
    for (let code; (code = this.#passPlainRun()) !== QUOTE;) {
      if (code !== BACKSLASH) throw this.#fault(CONTROL_CHARACTER);
      hasEscapes = true;
      this.#index += this.#escapeLength();
    }
    const end = this.#index++;
    if (!this.builds) return "";
    return hasEscapes
      ? (JSON.parse(text.slice(start, end + 1)) as string)
      : copyOut(text, start + 1, end);
  }

  /** Passes the characters of a string that stand for themselves, and gives the next. */
  #passPlainRun(): number {
    const { text } = this;
    let index = this.#index;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === QUOTE || code === BACKSLASH || code < SPACE) break;
    }
    this.#index = index;
    return this.#code();
  }

  #escapeLength(): number {
    const rest = this.#ahead("\\u0000".length);
    const escape = ESCAPE.exec(rest);
    if (!escape) throw this.#fault(BAD_ESCAPE, START_OF_ESCAPE.exec(rest)?.[0].length);
    return escape[0].length;
  }

  #number(place: Place | undefined): unknown {
    const start = this.#index;
    if (this.#skip(MINUS) && !isDigit(this.#code()) && /nan|inf/i.test(this.#ahead("nan".length)))
      throw diagnose(this.text, start, "value");
    if (!this.#skip(ZERO)) this.#digits();
    else if (isDigit(this.#code())) throw this.#fault(LEADING_ZERO);
    const wholeEnd = this.#index;
    if (this.#skip(DOT)) this.#digits();
    if (this.#skip(SMALL_E) || this.#skip(CAPITAL_E)) {
      if (!this.#skip(PLUS)) this.#skip(MINUS);
      this.#digits();
    }
    if (!this.builds) return 0;
    if (place?.roundsNumber) return Number(this.text.slice(start, this.#index));
    return this.#numberFrom(start, wholeEnd === this.#index);
  }

  #numberFrom(start: number, isWhole: boolean): unknown {
    const spelling = copyOut(this.text, start, this.#index);
    if (isWhole && spelling.length <= MAX_PLAIN_DIGITS && spelling !== "-0")
      return Number(spelling);
    if (spelling.length > MAX_SHARED_LENGTH) return numberKeepingText(spelling);
    let number = this.#shortNumbers.get(spelling);
    if (number === undefined)
      this.#shortNumbers.set(spelling, (number = numberKeepingText(spelling)));
    return number;
  }

  #digits(): void {
    if (!isDigit(this.#code())) throw this.#fault(NO_DIGIT);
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
  #fault(problem: Problem, soundLength = 0): TextFault {
    const end = this.#index + soundLength;
    if (end >= endOfContent(this.text)) return diagnose(this.text, end, "value");
    return new TextFault(problem, this.text, this.#index);
  }
}
