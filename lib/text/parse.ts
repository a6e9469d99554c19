import type { Codec } from "../codec/codec.js";
import { describeExcess, type Limits } from "../codec/limits.js";
import { INVALID } from "../codec/walk.js";
import { describeKind } from "../errors/describe.js";
import { MappingError } from "../errors/mapping-error.js";
import { builtInName } from "../json/value.js";
import type { QuickWalk } from "../walker/quick-walk.js";
import { read } from "../walker/run.js";
import { readFast } from "./fast/read.js";
import { type DecodedText, decodeText } from "./reference/encoding.js";
import { TextFault } from "./reference/fault.js";
import { textToJson } from "./reference/to-json.js";
import { holdsSecrets, needsExactNumbers } from "./traits.js";
import { exceedsBytes } from "./utf8.js";

/** JSON text, or its bytes in UTF-8 or UTF-16. */
export type JsonText = string | Uint8Array | ArrayBuffer;

export function parseText(codec: Codec, input: JsonText, walk: QuickWalk): unknown {
  const decoded = decodeInput(codec, input, walk.limits);
  const value = readFast(codec, decoded, walk);
  if (value !== INVALID) return value;

  let json: unknown;
  try {
    json = textToJson(decoded.text, needsExactNumbers(codec), walk.limits);
  } catch (thrown) {
    throw toMappingError(thrown, codec);
  }
  return read(codec, json, walk);
}

function toMappingError(thrown: unknown, codec: Codec): unknown {
  if (!(thrown instanceof TextFault)) return thrown;
  return new MappingError(`Cannot read ${codec.name}`, [thrown.toIssue(holdsSecrets(codec))]);
}

function decodeInput(codec: Codec, input: JsonText, limits: Limits): DecodedText {
  const source = typeof input === "string" ? input : toBytes(input, codec);
  const { maxBytes } = limits;
  if (typeof source === "string" ? exceedsBytes(source, maxBytes) : source.length > maxBytes) {
    const message = describeExcess(limits, "maxBytes");
    throw new MappingError(`Cannot read ${codec.name}`, [{ path: [], code: "limit", message }]);
  }
  try {
    return decodeText(source);
  } catch (thrown) {
    throw toMappingError(thrown, codec);
  }
}

function toBytes(input: unknown, codec: Codec): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (builtInName(input) === "ArrayBuffer") return new Uint8Array(input as ArrayBuffer);
  const advice =
    input instanceof Promise ? "await it first" : "use mapper.fromJSON for parsed JSON";
  const message = `expected JSON text or its bytes, got ${describeKind(input)}; ${advice}`;
  throw new MappingError(`Cannot read ${codec.name}`, [
    { path: [], code: "invalid_type", message },
  ]);
}
