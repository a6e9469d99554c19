import type { Codec } from "../codec/codec.js";
import type { Profile } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";

const CONTAINERS = new Set<unknown>(["array", "set", "tuple", "map", "record"]);

/** A container that runs as generated code also where no class's code holds it, as at the root. */
export function withFastPath(codec: Codec, { compile, direction }: Profile): Codec {
  const { shape, [direction]: walked } = codec;
  if (!compile || !shape || !CONTAINERS.has(shape.kind)) return codec;
  let compiled: Step | undefined;
  const step: Step = (input, walk, depth) =>
    (walk.compiles ? (compiled ??= compile(shape, direction) ?? walked) : walked)(
      input,
      walk,
      depth,
    );
  return { ...codec, [direction]: step };
}
