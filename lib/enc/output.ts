import type { TextOptions } from "../mapper/options.js";
import { assertOptions, INDENT } from "../model/option-rules.js";
import { type Encoded, textOf } from "./encoded.js";
import { pretty } from "./layout.js";

/** Options of `enc.stringify` and `enc.toBytes`. */
export type OutputOptions = Pick<TextOptions, "indent">;

// Where `JSON.stringify`, and so the mapper, cuts an indent off.
const MAX_INDENT = 10;

/** JSON text: compact, or pretty with `indent`. */
export function stringify(json: Encoded, options: OutputOptions = {}): string {
  assertOptions("The call", options, { indent: INDENT });
  const { indent = 0 } = options;
  const step = typeof indent === "number" ? "".padEnd(Math.min(indent, MAX_INDENT)) : indent;
  const text = textOf("stringify", json);
  return step ? pretty(text, step.slice(0, MAX_INDENT)) : text;
}

/** JSON text in UTF-8. The bytes are the caller's to keep. */
export function toBytes(json: Encoded, options?: OutputOptions): Uint8Array {
  return new TextEncoder().encode(stringify(json, options));
}
