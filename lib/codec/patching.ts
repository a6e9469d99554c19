import type { Dictionary } from "../json/value.js";
import type { Codec } from "./codec.js";
import type { SpreadableCodec } from "./spreader.js";
import type { Walk } from "./walk.js";

/** One application of a JSON Merge Patch (RFC 7396). */
export interface Patching {
  readonly walk: Walk;
  /** Only the data is checked: nothing changes, and no `create` or `check` runs. */
  readonly isDryRun: boolean;
  /** Gives the patched value, which is `current` itself where that could be changed in place. */
  readonly apply: (codec: Codec, current: unknown, patch: unknown, depth: number) => unknown;
  /** Runs `action` once the whole patch has been accepted. */
  readonly onCommit: (action: () => void) => void;
  /** The same application, as a dry run. */
  readonly dryRun: () => Patching;
}

/**
 * Patches a value of a union as the variant that it is, so that the fields which the call does not
 * map survive. Gives undefined, and changes nothing, if the patch makes it another variant.
 */
export type PatchVariant = (
  current: object,
  patch: Dictionary,
  patching: Patching,
  depth: number,
) => unknown;

/** The codec of a union, or of one of its variants. */
export interface VariantCodec extends SpreadableCodec {
  readonly patchVariant?: PatchVariant;
}
