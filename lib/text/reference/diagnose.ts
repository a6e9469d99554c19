import { isWhiteSpace } from "../characters.js";
import { copyOut } from "../copy-out.js";
import { CUT_OFF, TextFault } from "./fault.js";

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

const EXPECTATIONS: Record<Wanted, string> = {
  value: "expected a value",
  key: "expected a key in double quotes",
  colon: "expected a colon after the key",
  "array separator": "expected a comma or ]",
  "object separator": "expected a comma or }",
  end: "there is more text after the end of the value",
};

const VALUE_START = /^(?:[[{"\d-]|true|false|null)/;

/** The usual ways in which a text is not JSON. The first that applies names the cause. */
const CAUSES: readonly (readonly [applies: (stop: Stop) => boolean, cause: string])[] = [
  [({ rest, previous }) => rest === "" && !previous, "the text is empty"],
  [({ rest }) => rest === "", `${CUT_OFF} before its end`],
  [
    ({ rest, wanted }) =>
      wanted === "value" && ["true", "false", "null"].some((word) => word.startsWith(rest)),
    `${CUT_OFF} before its end`,
  ],
  [
    ({ rest, previous }) => !previous && rest.startsWith("<"),
    "the text is HTML or XML, perhaps an error page, and not JSON",
  ],
  [
    ({ rest }) => rest.startsWith("```"),
    "found a Markdown code fence; pass only the JSON inside it",
  ],
  [({ rest }) => /^(?:\/[/*]|#)/.test(rest), "JSON has no comments"],
  [
    ({ rest, previous }) => previous === "," && /^[\]}]/.test(rest),
    "JSON allows no trailing comma",
  ],
  [({ rest }) => rest.startsWith("'"), "JSON has no single quotes; use double quotes"],
  [({ rest }) => /^[‘’“”]/.test(rest), "JSON has no typographic quotes; use plain double quotes"],
  [({ rest }) => /^[+-]?(?:nan|inf|infinity)\b/i.test(rest), "JSON has no NaN or Infinity"],
  [
    ({ rest }) => /^(?:undefined|None|True|False|NULL)\b/.test(rest),
    "JSON's only words are true, false and null",
  ],
  [
    ({ rest }) => /^(?:\0|\ufffd\ufffd|ÿþ|þÿ)/.test(rest),
    "found a zero byte or a stray mark, as in UTF-16 read as UTF-8; pass the bytes themselves",
  ],
  [
    ({ rest }) => rest.startsWith("ï»¿"),
    "found a UTF-8 byte-order mark read as Latin-1; pass the bytes themselves",
  ],
  [({ rest }) => rest.startsWith("\ufeff"), "a byte-order mark may stand only at the very start"],
  [
    ({ rest }) => /^\s/.test(rest),
    "found a special space, such as a no-break space, which JSON does not allow",
  ],
  [
    ({ rest, wanted, startsLine }) => wanted === "end" && startsLine && VALUE_START.test(rest),
    'a second value follows the first, as in JSON Lines; read those with parseStream and format: "lines"',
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
  return new TextFault("syntax", cause ?? EXPECTATIONS[wanted], text, index);
}
