import { decodeAs, detectEncoding, parseExactly, TextFault } from "../library.js";
import { InputError } from "./error.js";
import type { Source } from "./source.js";
import { parseYaml, positionInYaml } from "./yaml.js";

export type Path = readonly (string | number)[];

/** A parsed input. A number that a float would change is a `JsonNumber`. */
export interface Document {
  readonly label: string;
  readonly uri: string;
  readonly text: string;
  /** One value, or one for each line of JSON Lines and each document of a YAML stream. */
  readonly values: readonly unknown[];
}

// As classlike's default `limits.maxDepth`: the classes could not read anything deeper.
const MAX_DEPTH = 512;

// Finding a line means parsing the text again, as YAML, which takes seconds past this size.
const MAX_LOCATED_LENGTH = 2_000_000;

export function parseDocument({ label, uri, bytes }: Source): Document {
  try {
    const { encoding, markLength } = detectEncoding(bytes);
    const text = decodeAs(bytes.subarray(markLength), encoding);
    const values = parseText(text, label, /\.(\w+)(?:[?#].*)?$/.exec(uri)?.[1]?.toLowerCase());
    if (values.some((value) => isDeeperThan(MAX_DEPTH, value))) {
      throw new InputError(`${label}: it is nested over ${MAX_DEPTH} levels deep, or holds itself`);
    }
    return { label, uri, text, values };
  } catch (thrown) {
    throw thrown instanceof TextFault ? errorOf(thrown, label) : thrown;
  }
}

/** A place in a document, as in `api.yml:12:7 (#/components/schemas/Pet)`. */
export function describePlace({ label, text }: Document, path: Path): string {
  const position = text.length <= MAX_LOCATED_LENGTH && positionInYaml(text, path);
  const pointer = path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`);
  return `${label}${position ? `:${position.line}:${position.col}` : ""} (#${pointer.join("")})`;
}

function parseText(text: string, label: string, extension = ""): unknown[] {
  if (/^ya?ml$/.test(extension)) return parseYaml(text, label);
  try {
    return [parseExactly(text)];
  } catch (thrown) {
    if (!(thrown instanceof TextFault)) throw thrown;
    if (isJsonLines(text, extension)) return parseLines(text, label);
    // Nearly any text is YAML, so broken JSON must not be taken for it.
    if (extension === "json" || !looksLikeYaml(text)) throw thrown;
    return parseYaml(text, label);
  }
}

function looksLikeYaml(text: string): boolean {
  return !/^\s*[[{<`/]/.test(text) && /^\s*(?:- |---|.*:(?:\s|$))/m.test(text);
}

function isJsonLines(text: string, extension: string): boolean {
  const firstLine = /\S.*/.exec(text)?.[0];
  if (firstLine === undefined) return false;
  try {
    parseExactly(firstLine);
    return true;
  } catch {
    return /^(?:jsonl|ndjson)$/.test(extension);
  }
}

function parseLines(text: string, label: string): unknown[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return line.trim() === "" ? [] : [parseExactly(line)];
    } catch (thrown) {
      throw thrown instanceof TextFault ? errorOf(thrown, label, index) : thrown;
    }
  });
}

function errorOf(fault: TextFault, label: string, linesBefore = 0): InputError {
  const { line = 1, column = 1, message } = fault.toIssue(false);
  const problem = message
    .replace(` (line ${line}, column ${column})`, "")
    .replace(/, as in JSON Lines;.*"lines"/, "; JSON Lines has each value on one line");
  return new InputError(`${label}:${line + linesBefore}:${column}: ${problem}`);
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner));
}
