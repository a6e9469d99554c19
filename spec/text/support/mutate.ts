import type { Random } from "./random.js";

const CHARACTERS = [...'{}[]:,"\\/ \t\r\n0123456789+-.eEtfnu\0\x1f\x7fé\u00a0\u2028ピ😀\ufffd'];
const IN_STRINGS = [
  ...["é", "ピカ", "😀", "\ud83d", "\ude00", "\ufffd", "\ufeff", "\x7f", "[{", "x".repeat(13)],
  ...[
    '\\"',
    "\\\\",
    "\\/",
    "\\n",
    "\\u00e9",
    "\\uD83D\\ude00",
    "\\ud800",
    "\\u0000",
    "\\u12",
    "\\x",
  ],
];
const VALUES = [
  ...["null", "true", "false", "0", "-0", "1e999", "999999999", "2147483648", "9007199254740993"],
  ...['""', '"é"', "[]", "{}", "[[],{}]", '{"é":["ピ",1.50]}', "01", "1.", "-", "nul", "[1,]"],
];

const STRING = /"(?:[^"\\]|\\.)*"/g;
const KEY = /"\w+"(?=\s*:)/g;
const NUMBER = /(?<=[:,[]\s*)-?\d[\d.eE+-]*/g;
const SCALAR = /(?<=:\s*)(?:"[^"\\]*"|[\w.+-]+)/g;
const ENTRY = /"\w+"\s*:\s*(?:"[^"\\]*"|[\w.+-]+),/g;
const PUNCTUATION = /[{}[\]:,]/g;

type Mutation = (text: string, random: Random) => string;

/** Changes the first match after a random place. */
function at(pattern: RegExp, change: (found: string, random: Random) => string): Mutation {
  return (text, random) => {
    pattern.lastIndex = random.below(text.length);
    const match = pattern.exec(text);
    if (!match) return text;
    return text.slice(0, match.index) + change(match[0], random) + text.slice(pattern.lastIndex);
  };
}

const space = (random: Random) => random.text(random.below(7), "    \t\r\n");
const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;

const MUTATIONS: readonly Mutation[] = [
  at(/./gs, (found, random) => random.pick(["", found]) + random.pick(CHARACTERS)),
  at(/.{1,9}/gs, (found, random) => random.pick(["", found[0], found + found])),
  at(PUNCTUATION, (_, random) => random.pick([..."{}[]:,", ""])),
  at(PUNCTUATION, (found, random) => space(random) + found + space(random)),
  at(STRING, (found, random) => found.replace('"', `"${random.text(2, IN_STRINGS)}`)),
  at(/(?<=:\s*"[^"]*)[a-z]/g, (found, random) => found + random.pick(IN_STRINGS)),
  at(KEY, (found) => found.replace(/\w/, escaped)),
  at(NUMBER, (_, random) => random.numberText()),
  at(SCALAR, (_, random) => random.pick(VALUES)),
  at(ENTRY, (found, random) => random.pick(["", found + found.replace(/\w(?="?,$)/, "7")])),
  at(ENTRY, (found, random) => found.replace(/:.*/s, `:${random.pick(VALUES)},`) + found),
  at(KEY, (found, random) => `"${random.pick(IN_STRINGS)}":${random.pick(VALUES)},${found}`),
  at(/(?:"\w+":[\w"]+,){2}/g, (found) => found.replace(/(.*?,)(.*)/, "$2$1")),
  (text, random) =>
    random.pick([text.slice(0, random.below(text.length)), text + random.pick(CHARACTERS)]),
];

/** The text after one to three changes, of which about half keep it JSON. */
export function mutate(text: string, random: Random): string {
  let mutant = text;
  for (let left = random.pick([1, 1, 2, 3]); left > 0; left--)
    mutant = random.pick(MUTATIONS)(mutant, random);
  return mutant;
}
