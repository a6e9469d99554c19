import type { Codec } from "../codec/codec.js";
import type { Step } from "../codec/walk.js";
import type { QuickWalk } from "../walker/quick-walk.js";
import { explain, resultOf } from "../walker/run.js";
import { Edits } from "./edits.js";
import { patching, type Verdicts } from "./patch.js";
import { Rebuilder } from "./rebuild.js";

/** A dry run first, so that bad data touches nothing; only a check or a setter needs an undo. */
export function patch(
  codec: Codec,
  target: unknown,
  changes: unknown,
  quick: QuickWalk,
  resolve: (type: unknown) => Codec,
): unknown {
  const verdicts: Verdicts = new Map();
  const apply = (edits: Edits) => {
    const step: Step = (input, walk, depth) => {
      const rebuilder = (walk.patch = new Rebuilder(walk, resolve));
      // For all of this walk, so that nested unions share what they write and read.
      walk.unions.enter();
      return patching(rebuilder, verdicts, edits).apply(codec, target, input, depth);
    };
    return resultOf("patch", codec, explain(codec, "read", quick, step, changes), quick);
  };
  apply(new Edits(true));
  const edits = new Edits(false);
  try {
    const patched = apply(edits);
    edits.commit();
    return patched;
  } catch (error) {
    edits.undo();
    throw error;
  }
}
