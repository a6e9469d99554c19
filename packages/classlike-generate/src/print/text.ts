// Text from the input enters the module through these functions alone.
import { printable } from "../input/error.js";
import type { Literal } from "../model/model.js";

export const LINE_WIDTH = 100;

export function quote(value: Literal): string {
  if (typeof value !== "string") return String(value).replace("e+", "e");
  const doubled = printable(JSON.stringify(value));
  // As Prettier does, take the quotes that need fewer escapes.
  if (value.split('"').length <= value.split("'").length) return doubled;
  const inner = doubled
    .slice(1, -1)
    .replace(/\\.|'/g, (it) => ({ '\\"': '"', "'": "\\'" })[it] ?? it);
  return `'${inner}'`;
}

export function propertyKey(key: string): string {
  // Even in quotes, this key would set the object's prototype.
  if (key === "__proto__") return `[${quote(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
}

export function regExp({ source, flags }: RegExp): string {
  // The compiler checks a literal, and refuses some of what works without the flag `u`.
  const isPlain = flags === "u" && printable(source) === source && source.isWellFormed();
  return isPlain ? `/${source}/u` : `new RegExp(${[source, ...flags].map(quote).join(", ")})`;
}

export function lineComment(text: string, indent: string): string[] {
  return wrap(defused(text), LINE_WIDTH - indent.length - 3).map((line) => `${indent}// ${line}`);
}

/** @param tags Lines such as `["deprecated"]`, whose first word is ours. */
export function docComment(
  description: string | undefined,
  tags: readonly (readonly [tag: string, text?: string])[],
  indent: string,
): string[] {
  const width = LINE_WIDTH - indent.length - 3;
  const lines = [
    ...(description?.split(/\r\n?|[\n\u2028\u2029]/) ?? []).map(defused),
    ...tags.map(([tag, text = ""]) => `@${tag} ${defused(text)}`),
  ].flatMap((line) => wrap(line.trimEnd(), width));
  const [only] = lines;
  if (only === undefined) return [];
  if (lines.length === 1 && only.length <= width - 4) return [`${indent}/** ${only} */`];
  return [`${indent}/**`, ...lines.map((line) => `${indent} * ${line}`.trimEnd()), `${indent} */`];
}

/** One line that can neither end its comment nor be a directive to a tool, such as `@internal`. */
function defused(text: string): string {
  return printable(text.replaceAll("\t", "  ").toWellFormed())
    .replaceAll("*/", "*\\/")
    .replace(/(?<![\w\\])@(?=[a-z_])/gi, "\\@")
    .replace(/(?<=^|\s)(prettier|eslint)-(?=ignore|disable)/g, "$1\\-");
}

function wrap(line: string, width: number): string[] {
  const lines: string[] = [];
  let start = 0;
  while (line.length - start > width) {
    const before = line.lastIndexOf(" ", start + width);
    const end = before > start ? before : line.indexOf(" ", start + width);
    if (end < 0) break;
    lines.push(line.slice(start, end).trimEnd());
    start = end + 1;
  }
  return [...lines, line.slice(start)];
}
