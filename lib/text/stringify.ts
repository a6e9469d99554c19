import type { Codec } from "../codec/codec.js";
import { print } from "../json/print.js";
import type { JsonValue } from "../json/value.js";
import type { QuickWalk } from "../walker/quick-walk.js";
import { write } from "../walker/run.js";
import { stringifyFast, toBytesFast } from "./fast/write/write.js";
import { encodeUtf8 } from "./utf8.js";

type Indent = number | string | undefined;

export function writeText(codec: Codec, value: unknown, walk: QuickWalk, indent: Indent): string {
  const text = indent ? undefined : stringifyFast(codec, value, walk);
  return text ?? viaJson(codec, value, walk, indent);
}

export function writeBytes(
  codec: Codec,
  value: unknown,
  walk: QuickWalk,
  indent: Indent,
): Uint8Array<ArrayBuffer> {
  return (
    (indent ? undefined : toBytesFast(codec, value, walk)) ??
    encodeUtf8(viaJson(codec, value, walk, indent))
  );
}

function viaJson(codec: Codec, value: unknown, walk: QuickWalk, indent: Indent): string {
  return print(write(codec, value, walk) as JsonValue, indent);
}
