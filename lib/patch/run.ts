import type { Codec } from "../codec/codec.js";
import type { WalkSettings } from "../codec/walk.js";
import { explain } from "../walker/explaining-walk.js";
import { Edits } from "./edits.js";
import { patching } from "./patch.js";

/** A dry run first, so that bad data touches nothing; only a check or a setter needs an undo. */
export function patch(
  codec: Codec,
  target: unknown,
  changes: unknown,
  settings: WalkSettings,
): unknown {
  const apply = (edits: Edits) =>
    explain(`Cannot patch ${codec.name}`, "read", settings, (walk) =>
      patching(walk, edits).apply(codec, target, changes, walk.limits.maxDepth),
    );
  apply(new Edits(true));
  const edits = new Edits(false);
  try {
    return apply(edits);
  } catch (error) {
    edits.undo();
    throw error;
  }
}
