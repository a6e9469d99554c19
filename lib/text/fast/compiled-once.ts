import type { Codec } from "../../codec/codec.js";
import type { Walk } from "../../codec/walk.js";
import { handOver } from "./hand-over.js";

type Generated<Subject, Rest extends unknown[]> = (
  subject: Subject,
  walk: Walk,
  ...rest: Rest
) => unknown;

/** Remembers each codec's function. A codec that holds itself gets one that forwards to it. */
export function compiledOnce<Subject, Rest extends unknown[]>(
  generate: (codec: Codec) => Generated<Subject, Rest> | undefined,
): (codec: Codec) => Generated<Subject, Rest> {
  const functions = new WeakMap<Codec, Generated<Subject, Rest>>();
  const compile = (codec: Codec) => {
    let generated: Generated<Subject, Rest> = handOver;
    functions.set(codec, (subject, walk, ...rest) => generated(subject, walk, ...rest));
    generated = generate(codec) ?? handOver;
    functions.set(codec, generated);
    return generated;
  };
  return (codec) => functions.get(codec) ?? compile(codec);
}
