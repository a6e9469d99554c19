import type { Codec } from "../../../codec/codec.js";
import type { Walk } from "../../../codec/walk.js";
import { handOver } from "../hand-over.js";
import { Spare } from "../scratch.js";
import { JsonOutput } from "./json-output.js";
import type { Gap, Output } from "./output.js";
import { outputToString } from "./to-string.js";
import { writerOf } from "./writer.js";

const outputs = new Spare(() => new JsonOutput());

/** Types with keys that are not ASCII: to decode their output costs more than the writer saves. */
const notAscii = new WeakSet<Codec>();

/** Instances straight to a string, or undefined for all that the reference path must decide. */
export function stringifyFast(codec: Codec, value: unknown, walk: Walk): string | undefined {
  if (notAscii.has(codec)) return undefined;
  const gaps: Gap[] = [];
  return writeFast(codec, value, walk, gaps, (output) => {
    if (!output.isAscii) notAscii.add(codec);
    return outputToString(output, gaps);
  });
}

/** As `stringifyFast`, to UTF-8. */
export function toBytesFast(
  codec: Codec,
  value: unknown,
  walk: Walk,
): Uint8Array<ArrayBuffer> | undefined {
  return writeFast(codec, value, walk, undefined, copyOfBytes);
}

function copyOfBytes({ bytes, position }: Output): Uint8Array<ArrayBuffer> {
  return bytes.slice(0, position);
}

function writeFast<T>(
  codec: Codec,
  value: unknown,
  walk: Walk,
  gaps: Gap[] | undefined,
  finish: (output: Output) => T,
): T | undefined {
  const write = walk.compiles ? writerOf(codec) : handOver;
  if (write === handOver) return undefined;
  const output = outputs.borrow();
  try {
    output.gaps = gaps;
    write(value, walk, walk.limits.maxDepth, output);
    output.batch.flush();
    return finish(output);
  } catch {
    return undefined;
  } finally {
    output.batch.reset();
    output.gaps = undefined;
    output.isAscii = true;
    outputs.giveBack(output);
  }
}
