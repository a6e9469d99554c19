// Both layouts work on the text of valid JSON, so that no number is parsed and no key moves.

export function compact(json: string): string {
  return replaceOutsideStrings(json, /"|\s+/g, () => "");
}

/** Lays out compact JSON as `JSON.stringify` would, with `step` for each level. */
export function pretty(json: string, step: string): string {
  let depth = 0;
  const newLine = () => `\n${step.repeat(depth)}`;
  return replaceOutsideStrings(json, /\[]|{}|["[\]{},:]/g, (mark) => {
    switch (mark) {
      case "[":
      case "{":
        depth++;
        return mark + newLine();
      case "]":
      case "}":
        depth--;
        return newLine() + mark;
      case ",":
        return mark + newLine();
      case ":":
        return ": ";
      default:
        return mark;
    }
  });
}

/** `marks` must also match a quotation mark, which is how strings are found and skipped. */
function replaceOutsideStrings(
  json: string,
  marks: RegExp,
  replace: (mark: string) => string,
): string {
  let result = "";
  let copied = 0;
  for (let match = marks.exec(json); match; match = marks.exec(json)) {
    if (match[0] === '"') {
      marks.lastIndex = endOfString(json, match.index);
    } else {
      result += json.slice(copied, match.index) + replace(match[0]);
      copied = marks.lastIndex;
    }
  }
  return result + json.slice(copied);
}

/** A loop, since a pattern for strings runs out of stack on millions of escapes. */
function endOfString(json: string, start: number): number {
  let index = start + 1;
  while (index < json.length && json[index] !== '"') index += json[index] === "\\" ? 2 : 1;
  return index + 1;
}
