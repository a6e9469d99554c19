import { JsonNumber } from "./number.js";
import { quote } from "./quote.js";
import type { JsonValue } from "./value.js";

/** `JSON.stringify` that writes exact numbers on every runtime. */
export function print(json: JsonValue, indent?: number | string): string {
  try {
    return JSON.stringify(json, undefined, indent);
  } catch (error) {
    // Checked JSON gives a TypeError for one reason: a JsonNumber, with no JSON.rawJSON.
    if (!(error instanceof TypeError)) throw error;
    const step = indentStep(indent);
    return printExactly(json, step, step && "\n");
  }
}

/** One level of indentation, by the rules of `JSON.stringify`. */
function indentStep(indent: number | string | undefined): string {
  return JSON.stringify([0], undefined, indent).slice("[\n".length, -"0\n]".length);
}

function printExactly(json: JsonValue, step: string, lineStart: string): string {
  if (typeof json !== "object" || json === null) return JSON.stringify(json);
  if (json instanceof JsonNumber) return json.text;

  const inner = lineStart + step;
  const enclose = (open: string, parts: string[], close: string) =>
    parts.length === 0 ? open + close : open + inner + parts.join(`,${inner}`) + lineStart + close;

  if (Array.isArray(json)) {
    const items = json.map((item) => printExactly(item, step, inner));
    return enclose("[", items, "]");
  }
  const colon = step ? ": " : ":";
  const entries = Object.entries(json).map(
    ([key, value]) => quote(key) + colon + printExactly(value, step, inner),
  );
  return enclose("{", entries, "}");
}
