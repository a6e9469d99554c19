import { JsonNumber, numberKeepingText } from "../json/number.js";
import type { Dictionary } from "../json/value.js";

const ESCAPE_QUOTE_OR_NUMBER = /\\.|"|-?\d[\d.e+-]*/gi;

/**
 * Puts a `JsonNumber` into `json`, which `JSON.parse` made of `text`, for each number that it has
 * changed. Parsed again with those numbers in quotes, the text has their spellings in their places.
 */
export function restoreNumbers(json: unknown, text: string): unknown {
  const quoted = quoteChangedNumbers(text);
  if (quoted.length === text.length) return json;

  const root = { json };
  const pairs: [Dictionary, Dictionary][] = [[root, { json: JSON.parse(quoted) }]];
  for (const [container, twin] of pairs) {
    for (const [key, part] of Object.entries(container)) {
      const spelled = twin[key];
      if (typeof part === "number" && typeof spelled === "string")
        container[key] = new JsonNumber(spelled);
      else if (typeof part === "object" && part !== null)
        pairs.push([part as Dictionary, spelled as Dictionary]);
    }
  }
  return root.json;
}

function quoteChangedNumbers(text: string): string {
  let isInString = false;
  return text.replace(ESCAPE_QUOTE_OR_NUMBER, (token) => {
    if (token === '"') isInString = !isInString;
    else if (!isInString && typeof numberKeepingText(token) !== "number") return `"${token}"`;
    return token;
  });
}
