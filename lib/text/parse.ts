import { describeThrown } from "../errors/describe.js";
import { MappingError } from "../errors/mapping-error.js";
import type { Codec } from "../walker/codec.js";
import { describeExcess } from "../walker/limits.js";
import { read } from "../walker/run.js";
import type { QuickWalk } from "../walker/walk.js";

export function parseText(codec: Codec, input: string | Uint8Array, walk: QuickWalk): unknown {
  const headline = `Cannot read ${codec.name}`;
  if (input.length > walk.limits.maxBytes) {
    const message = describeExcess(walk.limits, "maxBytes");
    throw new MappingError(headline, [{ path: [], code: "limit", message }]);
  }
  let json: unknown;
  try {
    json = JSON.parse(
      typeof input === "string" ? input : new TextDecoder("utf-8", { fatal: true }).decode(input),
    );
  } catch (thrown) {
    throw new MappingError(headline, [
      { path: [], code: "syntax", message: describeThrown(thrown) },
    ]);
  }
  return read(codec, json, walk);
}
