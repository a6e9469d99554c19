import type { Dictionary } from "../json/value.js";
import type { Codec, ObjectShape } from "./codec.js";
import type { SpreadableCodec } from "./spreader.js";
import type { Walk } from "./walk.js";

/** One application of a JSON Merge Patch (RFC 7396). */
export interface Patching {
  readonly walk: Walk;
  /** Only the data is checked: nothing changes, and no `create` or `check` runs. */
  readonly isDryRun: boolean;
  /** Gives the patched value, which is `current` itself where that could be changed in place. */
  readonly apply: (codec: Codec, current: unknown, patch: unknown, depth: number) => unknown;
  /** Whether `apply` would take the data. Each answer is worked out once, however unions nest. */
  readonly fits: (codec: Codec, current: object, patch: Dictionary, depth: number) => boolean;
  /** What the patched JSON reads as, or `INVALID`. It changes nothing, and reports nothing. */
  readonly preview: (
    codec: Pick<Codec, "read" | "write">,
    current: object,
    patch: Dictionary,
    depth: number,
  ) => unknown;
  /** Runs `action` once the whole patch has been accepted. */
  readonly onCommit: (action: () => void) => void;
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
  /** The variant that an object's literals select, in a union whose shape does not say. */
  readonly variantOf?: (json: Dictionary) => Codec | undefined;
}

export type MapObject = (
  shape: ObjectShape,
  input: Dictionary,
  walk: Walk,
  depth: number,
) => unknown;

/** How a patch maps objects, so that one which goes through JSON keeps what JSON does not hold. */
export interface ObjectMapping {
  readonly read: MapObject;
  readonly write: MapObject;
  /** Tells it that the only key of this written JSON is an external tag. */
  readonly noteExternalTag?: (json: Dictionary) => void;
}

export function patchMappingOf(walk: Walk): ObjectMapping | undefined {
  return walk.patch as ObjectMapping | undefined;
}
