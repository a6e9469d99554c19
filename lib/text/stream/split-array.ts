import { excessOf, isStackOverflow, type Limits, STACK_OVERFLOW } from "../../codec/limits.js";
import { describeKind } from "../../errors/describe.js";
import { type IssueCode, type PathKey, withParams } from "../../errors/issue.js";
import { type IssueParams, kindOf, toExpectation } from "../../errors/params.js";
import { CHARACTERS } from "../characters.js";
import { pastLimit, syntax } from "../reference/problems.js";
import { decodeUtf8 } from "../utf8.js";
import { stop, StreamFault } from "./faults.js";
import { markedItem, type Splitting } from "./item.js";
import { Nesting } from "./nesting.js";
import { LONGEST_ESCAPE, takeBare, takeString } from "./tokens.js";
import { NONE, type Waiting, type Window } from "./window.js";

const { QUOTE, COMMA, COLON, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET } = CHARACTERS;

/** A value of the kind that each opening character starts. */
const KINDS = new Map<number, unknown>([
  [OPEN_BRACE, {}],
  [OPEN_BRACKET, []],
  [QUOTE, ""],
]);

/** Each try that fails has scanned a chunk in vain, so deep nesting must not repeat it for long. */
const MAX_TRIED_LEVELS = 8;

const FOR_LINES = 'for JSON Lines, give format: "lines"';

/** Yields the items of the array at a path. All else is checked as JSON, and none of it is kept. */
export class ArraySplitter {
  constructor(
    private readonly window: Window,
    private readonly limits: Limits,
    private readonly path: readonly PathKey[],
  ) {}

  *document(): Splitting {
    const { window } = this;
    try {
      yield* this.#follow(0);
    } catch (thrown) {
      if (!isStackOverflow(thrown)) throw thrown;
      yield* stop(window, pastLimit(STACK_OVERFLOW));
    }
    const next = yield* window.peek();
    if (KINDS.has(next))
      yield* stop(window, syntax("second-value", `a second value follows the first; ${FOR_LINES}`));
    if (next !== NONE) yield* stop(window, "end");
  }

  /** Reads the value that the first `level` steps of the path lead to. */
  *#follow(level: number): Splitting {
    const step = this.path[level];
    const opener = typeof step === "string" ? OPEN_BRACE : OPEN_BRACKET;
    const first = yield* this.window.peek();
    if (first !== opener) {
      const got: unknown =
        KINDS.get(first) ?? JSON.parse(yield* takeBare(this.window, this.limits));
      const shown = typeof got === "boolean" ? String(got) : describeKind(got);
      const { text, params } = toExpectation(opener === OPEN_BRACE ? "an object" : "an array");
      const mayLackOption = first === OPEN_BRACE && this.path.length === 0;
      const advice = mayLackOption ? `; for an array inside it, give path; ${FOR_LINES}` : "";
      throw this.#fault(level, "invalid_type", `expected ${text}, got ${shown}${advice}`, {
        ...params,
        received: kindOf(got),
      });
    }
    if (step === undefined) return yield* this.#items();

    let isFound = false as boolean;
    const visit = (key: PathKey | undefined) => {
      if (key !== step) return this.#skip(this.limits.maxDepth);
      // The last of two equal keys should win, but the first one's items are out already.
      if (isFound) throw this.#fault(level + 1, "duplicate", "is in the document twice");
      isFound = true;
      return this.#follow(level + 1);
    };
    yield* this.#members(visit, String(step).length * LONGEST_ESCAPE + 1);
    if (!isFound) throw this.#fault(level + 1, "missing_key", "is not in the document");
  }

  /** What `#members` would do, without a generator for each item. */
  *#items(): Splitting {
    const { window, limits } = this;
    window.at++;
    let next = yield* window.peek();
    for (let isFirst = true; next !== CLOSE_BRACKET; isFirst = false) {
      if (!isFirst) {
        if (next !== COMMA) yield* stop(window, "array separator");
        window.at++;
        next = window.peekNow() ?? (yield* window.peek());
      }
      if (KINDS.has(next)) {
        const nesting = new Nesting(limits.maxDepth);
        window.mark = window.at;
        while (!nesting.reachEnd(window) && window.at - window.mark <= limits.maxBytes) {
          if (!(yield* window.has())) break;
        }
        window.at = Math.min(window.at, window.end);
        yield markedItem(window);
      } else {
        yield yield* takeBare(window, limits);
      }
      window.mark = NONE;
      next = window.peekNow() ?? (yield* window.peek());
    }
    window.at++;
  }

  *#skip(depth: number): Splitting {
    const { window, limits } = this;
    const first = window.peekNow() ?? (yield* window.peek());
    if (first === QUOTE) yield* takeString(window);
    else if (!KINDS.has(first)) yield* takeBare(window, limits);
    else if (depth === 0) yield* stop(window, pastLimit(excessOf(limits, "maxDepth")));
    else if (!this.#skipAtOnce(depth)) yield* this.#members(() => this.#skip(depth - 1));
    window.mark = NONE;
  }

  /** `JSON.parse` is much the quicker check for a value that is sound and has come whole. */
  #skipAtOnce(depth: number): boolean {
    const { window } = this;
    if (this.limits.maxDepth - depth >= MAX_TRIED_LEVELS) return false;
    const start = window.at;
    try {
      if (new Nesting(depth).reachEnd(window)) {
        JSON.parse(decodeUtf8(window.bytes.subarray(start, window.at)));
        return true;
      }
    } catch {
      // The slow way meets the fault again, and knows where it is.
    }
    window.at = start;
    return false;
  }

  /** Reads an object or an array. `visit` reads each value; it gets keys of up to `keep` bytes. */
  *#members(visit: (key: PathKey | undefined) => Splitting, keep = 0): Splitting {
    const { window } = this;
    const isObject = window.bytes[window.at++] === OPEN_BRACE;
    const closer = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
    for (let index = 0, next; (next = yield* window.peek()) !== closer; index++) {
      if (index > 0) {
        if (next !== COMMA) yield* stop(window, isObject ? "object separator" : "array separator");
        window.at++;
      }
      yield* visit(isObject ? yield* this.#key(keep) : index);
    }
    window.at++;
  }

  *#key(keep: number): Waiting<string | undefined> {
    const { window } = this;
    if ((yield* window.peek()) !== QUOTE) yield* stop(window, "key");
    const key = yield* takeString(window, keep);
    if ((yield* window.peek()) !== COLON) yield* stop(window, "colon");
    window.at++;
    return key;
  }

  #fault(level: number, code: IssueCode, message: string, params?: IssueParams): StreamFault {
    return new StreamFault(() =>
      withParams({ path: this.path.slice(0, level), code, message }, params),
    );
  }
}
