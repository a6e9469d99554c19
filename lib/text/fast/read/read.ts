import type { Codec } from "../../../codec/codec.js";
import { INVALID, type Walk } from "../../../codec/walk.js";
import { handOver } from "../hand-over.js";
import { Spare } from "../scratch.js";
import { Cursor } from "./cursor.js";
import { readerOf } from "./reader.js";
import type { Route } from "./route.js";

const cursors = new Spare(() => new Cursor());

export function canScan(codec: Codec): boolean {
  return readerOf(codec) !== handOver;
}

/** Text or UTF-8 straight to instances. Gives `INVALID` for all that the reference path must decide. */
export function readFast(
  codec: Codec,
  text: string | Uint8Array,
  walk: Walk,
  route: Route,
): unknown {
  const read = readerOf(codec);
  if (read === handOver) return INVALID;
  const cursor = cursors.borrow();
  try {
    const length = cursor.load(text);
    const value = read(cursor, walk, walk.limits.maxDepth);
    cursor.peek();
    if (cursor.position !== length) return INVALID;
    route.scanned(length, cursor.slowBytes);
    return value;
  } catch {
    return INVALID;
  } finally {
    cursor.unload();
    cursors.giveBack(cursor);
  }
}
