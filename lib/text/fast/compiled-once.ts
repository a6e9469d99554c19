import type { Codec } from "../../codec/codec.js";
import { mayGenerateCode } from "../../compiler/source.js";
import { handOver } from "./hand-over.js";

type Generated = (...args: never[]) => unknown;

/**
 * Remembers each codec's function. A codec that holds itself gets one that forwards to it. Gives
 * `handOver` for a codec that is first met once the runtime forbids generating code.
 */
export function compiledOnce<F extends Generated>(
  generate: (codec: Codec) => F | undefined,
): (codec: Codec) => F {
  const functions = new WeakMap<Codec, Generated>();
  const compile = (codec: Codec) => {
    let generated: Generated = handOver;
    functions.set(codec, (...args) => generated(...args));
    if (mayGenerateCode()) generated = generate(codec) ?? handOver;
    functions.set(codec, generated);
    return generated;
  };
  return (codec) => (functions.get(codec) ?? compile(codec)) as F;
}
