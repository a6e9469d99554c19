import type { Codec } from "../codec/codec.js";
import { excessOf, limitIssue } from "../codec/limits.js";
import { INVALID } from "../codec/walk.js";
import { describeKind } from "../errors/describe.js";
import { withParams } from "../errors/issue.js";
import { kindOf } from "../errors/params.js";
import { builtInName } from "../json/value.js";
import type { QuickWalk } from "../walker/quick-walk.js";
import { read, refusal } from "../walker/run.js";
import { readFast } from "./fast/read.js";
import { type DecodedText, decodeText } from "./reference/encoding.js";
import { TextFault } from "./reference/fault.js";
import { textToJson } from "./reference/to-json.js";
import { holdsSecrets, needsExactNumbers } from "./traits.js";
import { exceedsBytes } from "./utf8.js";

/** JSON text, or its bytes in UTF-8 or UTF-16. */
export type JsonText = string | Uint8Array | ArrayBuffer;

export function parseText(codec: Codec, input: JsonText, walk: QuickWalk): unknown {
  const decoded = decodeInput(codec, input, walk);
  const value = readFast(codec, decoded, walk);
  if (value !== INVALID) return value;

  let json: unknown;
  try {
    json = textToJson(decoded.text, needsExactNumbers(codec), walk.limits);
  } catch (thrown) {
    throw toMappingError(thrown, codec, walk);
  }
  return read(codec, json, walk);
}

function toMappingError(thrown: unknown, codec: Codec, walk: QuickWalk): unknown {
  if (!(thrown instanceof TextFault)) return thrown;
  return refusal(`Cannot read ${codec.name}`, [thrown.toIssue(holdsSecrets(codec))], walk);
}

function decodeInput(codec: Codec, input: JsonText, walk: QuickWalk): DecodedText {
  const source = typeof input === "string" ? input : toBytes(input, codec, walk);
  const { maxBytes } = walk.limits;
  if (typeof source === "string" ? exceedsBytes(source, maxBytes) : source.length > maxBytes) {
    throw refusal(
      `Cannot read ${codec.name}`,
      [limitIssue(excessOf(walk.limits, "maxBytes"))],
      walk,
    );
  }
  try {
    return decodeText(source);
  } catch (thrown) {
    throw toMappingError(thrown, codec, walk);
  }
}

function toBytes(input: unknown, codec: Codec, walk: QuickWalk): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (builtInName(input) === "ArrayBuffer") return new Uint8Array(input as ArrayBuffer);
  const advice =
    input instanceof Promise ? "await it first" : "use mapper.fromJSON for parsed JSON";
  const message = `expected JSON text or its bytes, got ${describeKind(input)}; ${advice}`;
  const params = { expected: "JSON text", received: kindOf(input) };
  throw refusal(
    `Cannot read ${codec.name}`,
    [withParams({ path: [], code: "invalid_type", message }, params)],
    walk,
  );
}
