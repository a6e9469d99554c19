import type { Coercion } from "../codec/scope.js";
import { FUNCTION, oneOf, type OptionRules, rule, TEXT_LIST } from "../model/option-rules.js";
import type { StreamOptions } from "../text/stream/options.js";
import { READ_OPTIONS, type ReadOptions, TEXT_OPTIONS, type TextOptions } from "./options.js";

/** Options of `parseStream`. */
export interface ParseStreamOptions<Mode extends Coercion = boolean>
  extends ReadOptions<Mode>, StreamOptions {}

/** Options of `stringifyStream`. */
export interface StringifyStreamOptions extends TextOptions, StreamOptions {
  /** The keys of the objects to wrap the array in, from the outside in. */
  readonly path?: readonly string[];
}

const isStep = (step: unknown) =>
  typeof step === "string" || (Number.isInteger(step) && Number(step) >= 0);

const STREAM_OPTIONS: OptionRules<StreamOptions> = {
  format: oneOf("array", "lines"),
  path: rule("an array of keys and indices", (path) => Array.isArray(path) && path.every(isStep)),
  signal: rule("an AbortSignal", (signal) => "throwIfAborted" in Object(signal)),
  onError: FUNCTION,
};

/** The rules for `ParseStreamOptions`. */
export const PARSE_STREAM_OPTIONS: OptionRules<ParseStreamOptions<Coercion>> = {
  ...READ_OPTIONS,
  ...STREAM_OPTIONS,
};

/** The rules for `StringifyStreamOptions`. */
export const STRINGIFY_STREAM_OPTIONS: OptionRules<StringifyStreamOptions> = {
  ...TEXT_OPTIONS,
  ...STREAM_OPTIONS,
  path: TEXT_LIST,
};
