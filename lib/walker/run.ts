import type { Codec } from "../codec/codec.js";
import { INVALID } from "../codec/walk.js";
import { explain } from "./explaining-walk.js";
import type { QuickWalk } from "./quick-walk.js";

export function read(codec: Codec, json: unknown, quick: QuickWalk): unknown {
  const { maxDepth } = quick.limits;
  try {
    const value = codec.read(json, quick, maxDepth);
    if (value !== INVALID) return value;
  } catch {
    // The explaining walk meets it again, and knows what to make of it.
  }
  return explainRead(codec, json, quick);
}

export function write(codec: Codec, value: unknown, quick: QuickWalk): unknown {
  const { maxDepth } = quick.limits;
  try {
    const json = codec.write(value, quick, maxDepth);
    if (json !== INVALID) return json;
  } catch {
    // As above.
  }
  return explainWrite(codec, value, quick);
}

// Apart from their callers, which would otherwise allocate these closures' variables on each call.
function explainRead(codec: Codec, json: unknown, quick: QuickWalk): unknown {
  return explain(`Cannot read ${codec.name}`, "read", quick, (walk) =>
    codec.read(json, walk, walk.limits.maxDepth),
  );
}

function explainWrite(codec: Codec, value: unknown, quick: QuickWalk): unknown {
  return explain(`Cannot write ${codec.name}`, "write", quick, (walk) =>
    codec.write(value, walk, walk.limits.maxDepth),
  );
}
