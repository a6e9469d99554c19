import { printable } from "../../errors/describe.js";
import { copyOut } from "../copy-out.js";
import { closingQuote } from "./closing-quote.js";

export const REACH = 24;

/** The text around `index`, on one line, with a mark in front of the fault. */
export function excerptAt(text: string, index: number): string {
  const [start, end] = [Math.max(0, index - REACH), Math.min(text.length, index + REACH)];
  // Copies, or an error that is kept would keep the whole text.
  const before = oneLine(copyOut(text, start, index)).replace(/^ /, "");
  const after = oneLine(copyOut(text, index, end)).replace(/ $/, "");
  return `${start > 0 ? "…" : ""}${before}▶${after}${end < text.length ? "…" : ""}`;
}

/**
 * Only the punctuation that leads up to a syntax fault. Up to there the text is JSON, so its
 * strings are known; past it, even a comma may be part of a password.
 * @param from A place outside any string, and before the excerpt.
 */
export function maskedExcerptAt(text: string, index: number, from: number): string {
  const start = Math.max(0, index - REACH);
  let shape = "";
  let at = start;
  for (let open = text.indexOf('"', from); open >= 0 && open < index;) {
    const close = Math.min(closingQuote(text, open), index);
    if (close >= start) {
      if (open >= start) shape += copyOut(text, at, open + 1);
      shape += "*".repeat(close - Math.max(start, open + 1));
      at = close;
    }
    open = text.indexOf('"', close + 1);
  }
  shape += copyOut(text, at, index);
  const before = oneLine(shape).replace(/[^ "{}[\]:,]/gu, "*");
  return `${start > 0 ? "…" : ""}${before.trimStart()}▶${index < text.length ? "…" : ""}`;
}

function oneLine(part: string): string {
  return printable(part.replace(/[ \t\r\n]+/g, " ").replace(/\p{Cs}/gu, "\ufffd"));
}
