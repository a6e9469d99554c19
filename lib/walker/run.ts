import type { Codec } from "../codec/codec.js";
import {
  type Direction,
  INVALID,
  type Outcome,
  type Step,
  type WalkSettings,
} from "../codec/walk.js";
import type { Issue } from "../errors/issue.js";
import { MappingError } from "../errors/mapping-error.js";
import { rewordAll } from "../errors/wording.js";
import { ExplainingWalk } from "./explaining-walk.js";
import type { QuickWalk } from "./quick-walk.js";

export function read(codec: Codec, json: unknown, quick: QuickWalk): unknown {
  const value = readQuickly(codec, json, quick);
  return value === INVALID ? explainRead(codec, json, quick) : value;
}

export function readQuickly(codec: Codec, json: unknown, quick: QuickWalk): unknown {
  try {
    return codec.read(json, quick, quick.limits.maxDepth);
  } catch {
    // The explaining walk meets it again, and knows what to make of it.
    return INVALID;
  }
}

export function write(codec: Codec, value: unknown, quick: QuickWalk): unknown {
  try {
    const json = codec.write(value, quick, quick.limits.maxDepth);
    if (json !== INVALID) return json;
  } catch {
    // As above.
  }
  return explainWrite(codec, value, quick);
}

/** Decides on JSON that a fast path has given up on: returns its value, or throws its issues. */
export function explainRead(codec: Codec, json: unknown, quick: QuickWalk): unknown {
  return resultOf("read", codec, explain(codec, "read", quick, codec.read, json), quick);
}

export function explainWrite(codec: Codec, value: unknown, quick: QuickWalk): unknown {
  return resultOf("write", codec, explain(codec, "write", quick, codec.write, value), quick);
}

/** Runs `step`, which maps `input` as `codec`, on a walk that collects issues. */
export function explain(
  codec: Codec,
  direction: Direction,
  quick: QuickWalk,
  step: Step,
  input: unknown,
): Outcome {
  return new ExplainingWalk(codec, direction, quick).run(step, input);
}

export function resultOf(
  verb: string,
  codec: Codec,
  { result, issues }: Outcome,
  settings: WalkSettings,
): unknown {
  if (result === INVALID) throw refusal(`Cannot ${verb} ${codec.name}`, issues, settings);
  return result;
}

/** The error for these issues, in the mapper's own words where it has any. */
export function refusal(
  headline: string,
  issues: readonly Issue[],
  { message }: WalkSettings,
): MappingError {
  return new MappingError(headline, rewordAll(issues, message));
}
