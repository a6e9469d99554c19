import type { Codec } from "../../codec/codec.js";
import { INVALID, type Walk } from "../../codec/walk.js";
import { mayGenerateCode } from "../../compiler/source.js";
import type { DecodedText } from "../reference/encoding.js";
import { Cursor } from "./cursor.js";
import { readerOf } from "./reader.js";
import { Spare } from "./scratch.js";
import { isStructural } from "./structure.js";

const cursors = new Spare(() => new Cursor());

/** Text straight to instances. Gives `INVALID` for all that the reference path must decide. */
export function readFast(codec: Codec, decoded: DecodedText, walk: Walk): unknown {
  if (!walk.compiles || !mayGenerateCode() || !isStructural(codec)) return INVALID;
  const cursor = cursors.borrow();
  try {
    const length = cursor.load(decoded);
    const value = readerOf(codec)(cursor, walk, walk.limits.maxDepth);
    cursor.peek();
    return cursor.position === length ? value : INVALID;
  } catch {
    return INVALID;
  } finally {
    cursor.forgetText();
    cursors.giveBack(cursor);
  }
}
