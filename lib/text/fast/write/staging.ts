// Where a batch's strings stand as UTF-8, on their way into the output. No code of the user's runs
// while they are here, so all batches share this memory.
import { CHARACTERS } from "../../characters.js";
import { MAX_BYTES_A_UNIT } from "../../utf8.js";
import { handOver } from "../hand-over.js";
import { Scratch } from "../scratch.js";
import { firstFlag, unusualBytes } from "../words.js";
import { isSurrogate, LONGEST_ESCAPE, putEscape } from "./strings.js";

const { LAST_ASCII } = CHARACTERS;

/** Of one string. All of them together may be twice as long. */
export const MAX_STAGED_LENGTH = 4096;

const scratch = new Scratch(2 * MAX_STAGED_LENGTH * MAX_BYTES_A_UNIT);
const { bytes: staged, view: stagedView } = scratch;

export const escaped = new Scratch(MAX_STAGED_LENGTH * LONGEST_ESCAPE);

export function stage(joined: string): void {
  scratch.encode(joined, 0);
}

/** Copies a staged string to `escaped`, as JSON has it. Returns how many staged bytes it has. */
export function escapeStaged(text: string, from: number): number {
  const { bytes, view } = escaped;
  let source = from;
  let target = 0;
  for (let index = 0; ;) {
    const plain = copyPlainRun(source, view, target, text.length - index);
    source += plain;
    target += plain;
    if ((index += plain) === text.length) break;
    const lead = staged[source] as number;
    view.setInt32(target, stagedView.getInt32(source, true), true);
    const size = lead <= LAST_ASCII ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // The encoder turns a lone surrogate into U+FFFD, where JSON has an escape for it.
    const isEscaped = size === 1 || (size === 3 && isSurrogate(text.charCodeAt(index)));
    target = isEscaped ? putEscape(text.charCodeAt(index), bytes, target) : target + size;
    source += size;
    index += size === 4 ? 2 : 1;
    // Its last surrogate paired up with the first of the next string.
    if (index > text.length) handOver();
  }
  escaped.position = target;
  return source - from;
}

/** Copies staged bytes for as long as they are plain, and returns how many, up to `limit`. */
function copyPlainRun(from: number, target: DataView, start: number, limit: number): number {
  const source = stagedView;
  for (let offset = 0; offset < limit; offset = (offset + 4) | 0) {
    const word = source.getInt32((from + offset) | 0, true);
    target.setInt32((start + offset) | 0, word, true);
    const flags = unusualBytes(word);
    if (flags !== 0) return Math.min(offset + firstFlag(flags), limit);
  }
  return limit;
}

/** Copies staged bytes, and says whether they were all plain. The last word overlaps. */
export function copyIfPlain(
  from: number,
  target: DataView,
  start: number,
  length: number,
): boolean {
  const last = length - 4;
  for (let offset = 0; offset < last; offset += 4) {
    const word = stagedView.getInt32(from + offset, true);
    if (unusualBytes(word) !== 0) return false;
    target.setInt32(start + offset, word, true);
  }
  const word = stagedView.getInt32(from + last, true);
  target.setInt32(start + last, word, true);
  return unusualBytes(word) === 0;
}
