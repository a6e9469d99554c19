import { CHARACTERS } from "../../characters.js";
import { decodeUtf8 } from "../../utf8.js";
import { addUnits, codePointOf, MAX_UNITS, takeUnits, units, utf8Length } from "../unicode.js";
import type { Output } from "./output.js";

const { LAST_ASCII } = CHARACTERS;

export function outputToString({ bytes, view, position: end, isAscii, buffer }: Output): string {
  if (!buffer) return decodeUtf8(bytes.subarray(0, end));
  if (isAscii) return buffer.toString("latin1", 0, end);

  let text = "";
  for (let at = 0; at < end;) {
    const stop = Math.min(end, at + MAX_UNITS);
    let count = 0;
    while (at < stop) {
      const word = view.getInt32(at, true);
      if ((word & 0x80808080) === 0 && at + 4 <= stop) {
        units[count] = word & 0xff;
        units[count + 1] = (word >> 8) & 0xff;
        units[count + 2] = (word >> 16) & 0xff;
        units[count + 3] = word >> 24;
        count += 4;
        at += 4;
      } else if ((word & 0xff) <= LAST_ASCII) {
        units[count++] = word & 0xff;
        at++;
      } else {
        const point = codePointOf(word);
        count = addUnits(point, count);
        at += utf8Length(point);
      }
    }
    text += takeUnits(count);
  }
  return text;
}
