import type { Codec } from "../../codec/codec.js";
import type { Walk } from "../../codec/walk.js";
import { mayGenerateCode } from "../../compiler/source.js";
import { JsonOutput } from "./json-output.js";
import type { Output } from "./output.js";
import { Spare } from "./scratch.js";
import { isStructural } from "./structure.js";
import { writerOf } from "./writer.js";

const outputs = new Spare(() => new JsonOutput());

/** Instances straight to UTF-8, or undefined. `finish` must copy what it wants of the output. */
export function writeFast<T>(
  codec: Codec,
  value: unknown,
  walk: Walk,
  finish: (output: Output) => T,
): T | undefined {
  if (!walk.compiles || !mayGenerateCode() || !isStructural(codec)) return undefined;
  const output = outputs.borrow();
  try {
    writerOf(codec)(value, walk, walk.limits.maxDepth, output);
    output.batch.flush();
    return finish(output);
  } catch {
    return undefined;
  } finally {
    output.batch.clear();
    output.isAscii = true;
    outputs.giveBack(output);
  }
}
