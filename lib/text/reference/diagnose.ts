import { isWhiteSpace } from "../characters.js";
import { copyOut } from "../copy-out.js";
import { TextFault } from "./fault.js";
import { CUT_OFF, type Problem, syntax } from "./problems.js";

/** What the parser wanted where it stopped. */
export type Wanted = "value" | "key" | "colon" | "array separator" | "object separator" | "end";

interface Stop {
  readonly wanted: Wanted;
  /** The text from the stop on, shortened, and without any white space that ends the text. */
  readonly rest: string;
  /** The last character before the stop that is not white space, if any. */
  readonly previous: string | undefined;
  readonly startsLine: boolean;
}

const EXPECTATIONS: Record<Wanted, Problem> = {
  value: syntax("expected-value", "expected a value"),
  key: syntax("expected-key", "expected a key in double quotes"),
  colon: syntax("expected-colon", "expected a colon after the key"),
  "array separator": syntax("expected-comma", "expected a comma or ]"),
  "object separator": syntax("expected-comma", "expected a comma or }"),
  end: syntax("trailing-text", "there is more text after the end of the value"),
};

const VALUE_START = /^(?:[[{"\d-]|true|false|null)/;

/** The usual ways in which a text is not JSON. The first that applies names the cause. */
const CAUSES: readonly (readonly [applies: (stop: Stop) => boolean, cause: Problem])[] = [
  [({ rest, previous }) => rest === "" && !previous, syntax("empty", "the text is empty")],
  [({ rest }) => rest === "", CUT_OFF],
  [
    ({ rest, wanted }) =>
      wanted === "value" && ["true", "false", "null"].some((word) => word.startsWith(rest)),
    CUT_OFF,
  ],
  [
    ({ rest, previous }) => !previous && rest.startsWith("<"),
    syntax("markup", "the text is HTML or XML, perhaps an error page, and not JSON"),
  ],
  [
    ({ rest }) => rest.startsWith("```"),
    syntax("code-fence", "found a Markdown code fence; pass only the JSON inside it"),
  ],
  [({ rest }) => /^(?:\/[/*]|#)/.test(rest), syntax("comment", "JSON has no comments")],
  [
    ({ rest, previous }) => previous === "," && /^[\]}]/.test(rest),
    syntax("trailing-comma", "JSON allows no trailing comma"),
  ],
  [
    ({ rest }) => rest.startsWith("'"),
    syntax("bad-quotes", "JSON has no single quotes; use double quotes"),
  ],
  [
    ({ rest }) => /^[‘’“”]/.test(rest),
    syntax("bad-quotes", "JSON has no typographic quotes; use plain double quotes"),
  ],
  [
    ({ rest }) => /^[+-]?(?:nan|inf|infinity)\b/i.test(rest),
    syntax("bad-number", "JSON has no NaN or Infinity"),
  ],
  [
    ({ rest }) => /^(?:undefined|None|True|False|NULL)\b/.test(rest),
    syntax("bad-word", "JSON's only words are true, false and null"),
  ],
  [
    ({ rest }) => /^(?:\0|\ufffd\ufffd|ÿþ|þÿ)/.test(rest),
    syntax(
      "wrong-decoding",
      "found a zero byte or a stray mark, as in UTF-16 read as UTF-8; pass the bytes themselves",
    ),
  ],
  [
    ({ rest }) => rest.startsWith("ï»¿"),
    syntax(
      "wrong-decoding",
      "found a UTF-8 byte-order mark read as Latin-1; pass the bytes themselves",
    ),
  ],
  [
    ({ rest }) => rest.startsWith("\ufeff"),
    syntax("byte-order-mark", "a byte-order mark may stand only at the very start"),
  ],
  [
    ({ rest }) => /^\s/.test(rest),
    syntax(
      "special-space",
      "found a special space, such as a no-break space, which JSON does not allow",
    ),
  ],
  [
    ({ rest, wanted, startsLine }) => wanted === "end" && startsLine && VALUE_START.test(rest),
    syntax(
      "second-value",
      'a second value follows the first, as in JSON Lines; read those with parseStream and format: "lines"',
    ),
  ],
];

/** Where the text ends, less the line break or other white space that a file gets when saved. */
export function endOfContent(text: string): number {
  let end = text.length;
  while (isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

export function diagnose(text: string, index: number, wanted: Wanted): TextFault {
  let start = index;
  while (isWhiteSpace(text.charCodeAt(start - 1))) start--;
  const stop: Stop = {
    wanted,
    rest: text.slice(index, Math.min(index + "-Infinity".length + 1, endOfContent(text))),
    previous: text[start - 1],
    startsLine: /[\r\n]/.test(copyOut(text, start, index)),
  };
  const cause = CAUSES.find(([applies]) => applies(stop))?.[1];
  return new TextFault(cause ?? EXPECTATIONS[wanted], text, index);
}
