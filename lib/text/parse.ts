import type { Codec } from "../codec/codec.js";
import { excessOf, limitIssue, type Limits } from "../codec/limits.js";
import { INVALID } from "../codec/walk.js";
import { builtInName } from "../json/value.js";
import { notTextIssue } from "../walker/advice.js";
import type { QuickWalk } from "../walker/quick-walk.js";
import { explainRead, read, refusal } from "../walker/run.js";
import { canScan, readFast, Unread } from "./fast/read/read.js";
import { routeOf } from "./fast/read/route.js";
import { decodeAs, unmarked } from "./reference/encoding.js";
import { TextFault } from "./reference/fault.js";
import { isLeftOpen } from "./reference/left-open.js";
import { checkSyntax } from "./reference/parser.js";
import { textToJson } from "./reference/to-json.js";
import { holdsSecrets } from "./traits.js";
import { exceedsBytes } from "./utf8.js";

/** JSON text, or its bytes in UTF-8 or UTF-16. */
export type JsonText = string | Uint8Array | ArrayBuffer;

/** From this length on, to save a bad text one pass matters more than a fixed cost for a good one. */
const LONG_TEXT = 16 * 1024;

export function parseText(codec: Codec, input: JsonText, walk: QuickWalk): unknown {
  let json: unknown;
  let isLikelyBad: boolean;
  try {
    const text = unmarked(withinLimit(input, codec, walk));
    const isLong = text.length > LONG_TEXT;
    const route = walk.compiles && !(isLong && isLeftOpen(text)) ? routeOf(codec, text) : undefined;
    let unread: Unread | undefined;
    if (route?.shouldScan() && canScan(codec)) {
      const value = readFast(codec, text, walk, route);
      if (!(value instanceof Unread)) return value;
      if (isLong || value.json !== INVALID) unread = value;
    }
    isLikelyBad = unread !== undefined;
    json = toJson(text, codec, walk.limits, unread);
  } catch (thrown) {
    throw toMappingError(thrown, codec, walk);
  }
  return (isLikelyBad ? explainRead : read)(codec, json, walk);
}

function toJson(
  text: string | Uint8Array,
  codec: Codec,
  limits: Limits,
  unread: Unread | undefined,
): unknown {
  if (unread && unread.json !== INVALID) return unread.json;
  const decoded = typeof text === "string" ? text : decodeAs(text, "utf-8");
  if (unread?.seemsCutOff) checkSyntax(decoded, limits);
  return textToJson(decoded, codec, limits);
}

function toMappingError(thrown: unknown, codec: Codec, walk: QuickWalk): unknown {
  if (!(thrown instanceof TextFault)) return thrown;
  return refusal(`Cannot read ${codec.name}`, [thrown.toIssue(holdsSecrets(codec))], walk);
}

function withinLimit(input: JsonText, codec: Codec, walk: QuickWalk): string | Uint8Array {
  const source = typeof input === "string" ? input : toBytes(input, codec, walk);
  const { maxBytes } = walk.limits;
  if (typeof source === "string" ? exceedsBytes(source, maxBytes) : source.length > maxBytes) {
    throw refusal(
      `Cannot read ${codec.name}`,
      [limitIssue(excessOf(walk.limits, "maxBytes"))],
      walk,
    );
  }
  return source;
}

function toBytes(input: unknown, codec: Codec, walk: QuickWalk): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (builtInName(input) === "ArrayBuffer") return new Uint8Array(input as ArrayBuffer);
  throw refusal(`Cannot read ${codec.name}`, [notTextIssue(input)], walk);
}
