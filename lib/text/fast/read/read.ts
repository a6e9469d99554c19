import type { Codec } from "../../../codec/codec.js";
import { INVALID, type Walk } from "../../../codec/walk.js";
import { holdsSecrets, needsExactNumbers } from "../../traits.js";
import { handOver } from "../hand-over.js";
import { Spare } from "../scratch.js";
import { Cursor } from "./cursor.js";
import { readerOf } from "./reader.js";
import type { Route } from "./route.js";

const cursors = new Spare(() => new Cursor());

export function canScan(codec: Codec): boolean {
  return readerOf(codec) !== handOver;
}

/** What is known of a text that the reader has failed on. */
export class Unread {
  constructor(
    /** Its JSON, with stand-ins for items that are mapped already, or `INVALID`. */
    readonly json: unknown,
    /** The reader ran into its end. */
    readonly seemsCutOff: boolean,
  ) {}
}

/** Text or UTF-8 straight to instances. Gives an `Unread` for all that the reference path must decide. */
export function readFast(
  codec: Codec,
  text: string | Uint8Array,
  walk: Walk,
  route: Route,
): unknown {
  const cursor = cursors.borrow();
  let length = Infinity;
  try {
    length = cursor.load(text);
    const value = readerOf(codec)(cursor, walk, walk.limits.maxDepth);
    cursor.expectEnd(length);
    route.scanned(length, cursor.slowBytes, length > text.length);
    return value;
  } catch {
    const seemsCutOff = cursor.position >= length;
    return new Unread(restAsJson(codec, cursor, length, walk), seemsCutOff);
  } finally {
    cursor.unload();
    cursors.giveBack(cursor);
  }
}

/** Parses only what is not mapped yet, if that is the smaller part of the text. */
function restAsJson(codec: Codec, cursor: Cursor, length: number, walk: Walk): unknown {
  // Messages are screened against the JSON of hidden values, and show exact numbers as spelled.
  if (
    cursor.unfinished.mappedBytes() < length / 2 ||
    holdsSecrets(codec) ||
    needsExactNumbers(codec)
  )
    return INVALID;
  try {
    cursor.position = 0;
    const json = cursor.json(walk.limits.maxDepth, false);
    cursor.expectEnd(length);
    return json;
  } catch {
    return INVALID;
  }
}
