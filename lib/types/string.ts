import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";
import { builtInName } from "../json/value.js";
import { FLAG, type OptionRules, rule } from "../model/option-rules.js";
import type { Type } from "../model/type.js";
import { brokenLength, checkOrder, LENGTH_OPTIONS, type LengthOptions } from "./bounds.js";

/** Options of `t.string`, and of formats such as `t.email`. Lengths count code points, as JSON Schema does. */
export interface StringOptions extends LengthOptions {
  /** Must match somewhere in the string; anchor it to match the whole. */
  readonly pattern?: RegExp;
  /** White space at either end is removed on reading, before the other rules are checked. */
  readonly trim?: boolean;
}

/** One of JSON Schema's formats. */
export interface StringFormat {
  readonly name: string;
  /** Follows "expected" in a message. */
  readonly expected: string;
  /** The shortest and the longest that it can be. `test` sees no longer text. */
  readonly lengths: readonly [number, number];
  readonly test: (text: string) => boolean;
}

const OPTIONS: OptionRules<StringOptions> = {
  ...LENGTH_OPTIONS,
  pattern: rule("a regular expression", (value) => builtInName(value) === "RegExp"),
  trim: FLAG,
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
    const checked = scope.options("t.string", options, OPTIONS);
    if (!checked) return MISTAKEN;
    const { minLength, maxLength, pattern, trim } = checked;
    const isPlain = !trim && (minLength ?? maxLength ?? pattern) === undefined;
    checkOrder(scope, "t.string", minLength, maxLength);
    return isPlain ? stringCodec : checkedString(checked);
  });
}

export function formatted(format: StringFormat, given: StringOptions): Type<string> {
  const owner = `t.${format.name}`;
  return defineType((scope) => {
    const options = scope.options(owner, given, OPTIONS);
    if (!options) return MISTAKEN;
    const { minLength = 0, maxLength = Infinity } = options;
    checkOrder(scope, owner, minLength, maxLength);
    const [shortest, longest] = format.lengths;
    if (maxLength < shortest || minLength > longest) {
      const length = maxLength < shortest ? `at least ${shortest}` : `at most ${longest}`;
      scope.mistake(
        `Nothing fits ${owner}: ${format.expected} has a length of ${length}.`,
        "Widen the bounds, or remove them.",
      );
    }
    return checkedString(options, format);
  });
}

function checkedString(options: StringOptions, format?: StringFormat): Codec {
  const { minLength, maxLength, trim } = options;
  // With these flags, each test would start where the last one ended.
  const pattern =
    options.pattern && new RegExp(options.pattern, options.pattern.flags.replace(/[gy]/g, ""));
  const matching = {
    text: `a string that matches ${String(pattern)}`,
    params: { pattern: pattern?.source },
  };
  const inFormat = { text: format?.expected ?? "", params: { format: format?.name } };

  // A code point takes one or two units, so most strings need no counting.
  const minUnits = 2 * (minLength ?? 0) - 1;
  const maxUnits = Math.min(maxLength ?? Infinity, format?.lengths[1] ?? Infinity);
  const surelyFits = (units: number) => units >= minUnits && units <= maxUnits;
  const patterns = [format, pattern].filter((each) => each !== undefined);

  const check: Step = (value, walk) => {
    if (typeof value !== "string") return walk.mismatch("a string", value);
    const broken =
      !surelyFits(value.length) && brokenLength(countCodePoints(value), options, "character");
    if (broken) return walk.mismatch(broken, value, "invalid_length");
    if (format && (value.length > format.lengths[1] || !format.test(value)))
      return walk.mismatch(inFormat, value, "invalid_format");
    if (pattern && !pattern.test(value)) return walk.mismatch(matching, value, "invalid_format");
    return value;
  };
  return {
    ...stringCodec,
    name: format?.name ?? stringCodec.name,
    shape: trim ? undefined : { kind: "bounded string", minUnits, maxUnits, patterns },
    ...(trim ? trimming(check) : { read: check, write: check }),
    describe: () => ({
      type: "string",
      format: format?.name,
      minLength,
      maxLength,
      pattern: portable(pattern),
    }),
  };
}

/** A value with white space around it is not written, since it would read back as another. */
function trimming(check: Step): Pick<Codec, "read" | "write"> {
  const trimmed = { text: "no white space at either end", params: { reason: "not-trimmed" } };
  return {
    read: (json, walk, depth) => check(typeof json === "string" ? json.trim() : json, walk, depth),
    write: (value, walk, depth) =>
      typeof value === "string" && value !== value.trim()
        ? walk.mismatch(trimmed, value, "invalid_format")
        : check(value, walk, depth),
  };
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
