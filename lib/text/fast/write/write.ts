import type { Codec } from "../../../codec/codec.js";
import type { Walk } from "../../../codec/walk.js";
import { handOver } from "../hand-over.js";
import { Spare } from "../scratch.js";
import { JsonOutput } from "./json-output.js";
import type { Output } from "./output.js";
import { writerOf } from "./writer.js";

const outputs = new Spare(() => new JsonOutput());

/** Instances straight to UTF-8, or undefined. `finish` must copy what it wants of the output. */
export function writeFast<T>(
  codec: Codec,
  value: unknown,
  walk: Walk,
  finish: (output: Output) => T,
): T | undefined {
  const write = walk.compiles ? writerOf(codec) : handOver;
  if (write === handOver) return undefined;
  const output = outputs.borrow();
  try {
    write(value, walk, walk.limits.maxDepth, output);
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
