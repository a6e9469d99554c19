import { excessOf, type Limits } from "../../codec/limits.js";
import { CHARACTERS } from "../characters.js";
import {
  BAD_ESCAPE,
  badBytes,
  CONTROL_CHARACTER,
  pastLimit,
  type Problem,
  syntax,
} from "../reference/problems.js";
import { stop } from "./faults.js";
import { NONE, type Waiting, type Window } from "./window.js";

const { QUOTE, BACKSLASH, SPACE, LAST_ASCII } = CHARACTERS;

const ESCAPE = /^\\(?:["\\/bfnrt]|u[\da-fA-F]{4}|(?:u[\da-fA-F]{0,3})?$)/;
const BARE_VALUE = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/;
const IS_BARE = Array.from({ length: 256 }, (_, byte) => /[\w.+-]/.test(String.fromCharCode(byte)));

/** No character of a string takes more bytes than one such escape. */
export const LONGEST_ESCAPE = "\\u0000".length;

/** `maxBytes` is meant for items, so a low one must not refuse an ordinary number beside them. */
const MIN_NUMBER_LIMIT = 1024;

/** Passes a string of any length and checks it. Gives its value if it has at most `keep` bytes. */
export function* takeString(window: Window, keep = 0): Waiting<string | undefined> {
  window.mark = window.at++;
  for (;;) {
    const byte = passPlainRun(window);
    if (window.at - window.mark > keep) window.mark = NONE;
    if (byte === QUOTE) break;
    if (byte === NONE) {
      if (!(yield* window.has())) yield* stop(window, "value");
      continue;
    }
    if (window.end - window.at < LONGEST_ESCAPE) yield* window.has(LONGEST_ESCAPE);
    const length = byte === BACKSLASH ? escapeLength(window) : characterLength(window);
    if (length === 0) {
      window.mark = NONE;
      yield* stop(window, faultInString(byte));
    }
    window.at += length;
  }
  const start = window.mark;
  window.mark = NONE;
  window.at++;
  return start === NONE ? undefined : (JSON.parse(window.text(start, window.at)) as string);
}

/** Passes a number, `true`, `false` or `null`, and checks it. Leaves the mark at its start. */
export function* takeBare(window: Window, limits: Limits): Waiting<string> {
  const maxLength = Math.max(limits.maxBytes, MIN_NUMBER_LIMIT);
  window.mark = window.at;
  do {
    while (window.at < window.end && IS_BARE[window.bytes[window.at] as number]) window.at++;
    if (window.at - window.mark > maxLength) {
      window.at = window.mark;
      yield* stop(window, pastLimit(excessOf(limits, "maxBytes")));
    }
  } while (window.at === window.end && (yield* window.has()));

  const token = window.text(window.mark, window.at);
  const isNumber = /^(?:-?\d|-$)/.test(token);
  // At the end of the stream, 12 may be what is left of 123.
  if (isNumber && window.at === window.end) yield* stop(window, "value");
  if (BARE_VALUE.test(token)) return token;
  window.at = window.mark;
  return yield* stop(window, isNumber ? syntax("bad-number", "JSON has no such number") : "value");
}

/** Passes printable ASCII that stands for itself, and gives the next byte, if one has come. */
function passPlainRun(window: Window): number {
  const { bytes, end } = window;
  for (let { at } = window; at < end; at++) {
    const byte = bytes[at] as number;
    if (byte === QUOTE || byte === BACKSLASH || byte < SPACE || byte > LAST_ASCII) {
      window.at = at;
      return byte;
    }
  }
  window.at = end;
  return NONE;
}

/** 0 for a bad escape. One that the end of the stream cuts short passes: the cut is the fault. */
function escapeLength(window: Window): number {
  return ESCAPE.exec(window.text(window.at, window.at + LONGEST_ESCAPE))?.[0].length ?? 0;
}

/** The length of a multi-byte character, by table 3-7 of the Unicode Standard; otherwise 0. */
function characterLength({ bytes, at, end }: Window): number {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = Math.min(lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4, end - at);
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let next = 1; next < length; next++, low = 0x80, high = 0xbf) {
    const byte = bytes[at + next] as number;
    if (byte < low || byte > high) return 0;
  }
  return length;
}

function faultInString(byte: number): Problem {
  if (byte > LAST_ASCII) return badBytes("UTF-8");
  return byte === BACKSLASH ? BAD_ESCAPE : CONTROL_CHARACTER;
}
