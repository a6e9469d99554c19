import { quote } from "../../../json/quote.js";
import { decodeUtf8 } from "../../utf8.js";
import type { Gap, Output } from "./output.js";

// eslint-disable-next-line no-control-regex -- these are what JSON escapes
const ESCAPED = /["\\\0-\x1f]/;

/** The output's text, with the strings in its gaps, which were spared the way through UTF-8. */
export function outputToString(
  { bytes, position, isAscii, buffer }: Output,
  gaps: readonly Gap[],
): string {
  const decode = (start: number, end: number) => decodeUtf8(bytes.subarray(start, end));
  const whole = isAscii ? (buffer?.latin1Slice(0, position) ?? decode(0, position)) : undefined;
  let text = "";
  let start = 0;
  for (const gap of gaps) {
    text += whole?.substring(start, gap.start) ?? decode(start, gap.start);
    text += needsNoEscapes(gap.text) ? gap.text : quote(gap.text).slice(1, -1);
    start = gap.end;
  }
  return text + (whole?.substring(start) ?? decode(start, position));
}

function needsNoEscapes(text: string): boolean {
  return !ESCAPED.test(text) && (text as { isWellFormed?(): boolean }).isWellFormed?.() === true;
}
