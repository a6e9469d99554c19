import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";
import { builtInName } from "../json/value.js";
import { type OptionRules, rule } from "../model/option-rules.js";
import type { Type } from "../model/type.js";
import { brokenLength, checkOrder, LENGTH_OPTIONS, type LengthOptions } from "./bounds.js";

/** Options of `t.string`. Lengths count code points, as JSON Schema does. */
export interface StringOptions extends LengthOptions {
  /** Must match somewhere in the string; anchor it to match the whole. */
  readonly pattern?: RegExp;
}

const OPTIONS: OptionRules<StringOptions> = {
  ...LENGTH_OPTIONS,
  pattern: rule("a regular expression", (value) => builtInName(value) === "RegExp"),
};

const checkString: Step = (value, walk) =>
  typeof value === "string" ? value : walk.mismatch("a string", value);

export const stringCodec: Codec = {
  name: "string",
  shape: { kind: "string" },
  read: checkString,
  write: checkString,
  describe: () => ({ type: "string" }),
  isText: true,
  isKey: true,
  isPrimitive: true,
};

/** A string, within bounds if any are given. Without them, `String` says the same. */
export function string(options: StringOptions = {}): Type<string> {
  return defineType((scope) => {
    if (!scope.checkOptions("t.string", options, OPTIONS)) return MISTAKEN;
    const { minLength, maxLength } = options;
    const hasLength = minLength !== undefined || maxLength !== undefined;
    if (!hasLength && !options.pattern) return stringCodec;
    checkOrder(scope, "t.string", minLength, maxLength);
    // With these flags, each test would start where the last one ended.
    const pattern =
      options.pattern && new RegExp(options.pattern, options.pattern.flags.replace(/[gy]/g, ""));

    // A code point takes one or two units, so most strings need no counting.
    const surelyFits = (units: number) =>
      units <= (maxLength ?? Infinity) && units >= 2 * (minLength ?? 0) - 1;

    const check: Step = (value, walk) => {
      if (typeof value !== "string") return walk.mismatch("a string", value);
      const broken =
        !surelyFits(value.length) && brokenLength(countCodePoints(value), options, "character");
      if (broken) return walk.mismatch(broken, value, "invalid_length");
      if (!pattern || pattern.test(value)) return value;
      return walk.mismatch(`a string that matches ${String(pattern)}`, value, "invalid_format");
    };
    const describe = () => ({ type: "string", minLength, maxLength, pattern: portable(pattern) });
    return { ...stringCodec, shape: undefined, read: check, write: check, describe };
  });
}

/** A schema's pattern has no flags, and is read as Unicode. One that needs more is left out. */
function portable(pattern: RegExp | undefined): string | undefined {
  if (!pattern || /[^du]/.test(pattern.flags)) return undefined;
  try {
    return new RegExp(pattern.source, "u").source;
  } catch {
    return undefined;
  }
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) {
    index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  }
  return count;
}
