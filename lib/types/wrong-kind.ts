import type { Codec } from "../codec/codec.js";
import { holdsSecrets } from "../codec/traits.js";
import { INVALID, type Invalid, type Walk } from "../codec/walk.js";
import { looksLikeJsonText } from "../errors/describe.js";

/** Reports input that is not the array or the object that a codec expects. */
export function wrongKind(
  codec: Codec,
  expected: Parameters<Walk["mismatch"]>[0],
  input: unknown,
  walk: Walk,
  code?: Parameters<Walk["mismatch"]>[2],
): Invalid {
  if (!walk.explains) return INVALID;
  const report = (): Invalid => walk.mismatch(expected, input, code);
  return maySpellSecret(codec, input) ? walk.hiding(undefined, report) : report();
}

/**
 * Text in place of an object may be that object in another encoding, such as a form's, with its
 * passwords. JSON text is never shown anyway, and has a hint of its own.
 */
export function maySpellSecret(codec: Codec, input: unknown): boolean {
  return typeof input === "string" && !looksLikeJsonText(input) && holdsSecrets(codec);
}
