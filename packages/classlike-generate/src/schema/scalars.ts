import { distinct } from "../collections.js";
import { NEVER } from "../model/build.js";
import type { Bounds, Commented, StringFormat, TypeNode } from "../model/model.js";
import { boundsOf, isEmptyRange, lengthsOf, rangeOf } from "./bounds.js";
import { noteKeywords } from "./context.js";
import { KEYWORDS_OF } from "./keywords.js";
import type { SchemaNode } from "./node.js";
import { compilePattern } from "./pattern.js";

// With the lengths that a string of each can have.
const CHECKED_FORMATS = new Map<StringFormat, readonly [shortest: number, longest: number]>([
  ["email", [3, 254]],
  ["uuid", [36, 36]],
  ["uri", [2, Infinity]],
  ["ipv4", [7, 15]],
  ["ipv6", [2, 45]],
  ["hostname", [1, 253]],
]);
const CONVERTED_FORMATS = new Map<string, TypeNode>([
  ["date-time", { kind: "dateTime" }],
  ["date", { kind: "day" }],
  ["byte", { kind: "bytes" }],
]);
// These tell a form or a compiler what to use, and rule no value out.
const HINTS = /^(?:password|binary|float|double)$/;

const INTEGER_RANGES = new Map<string, readonly [number, number]>([
  ["int8", [-(2 ** 7), 2 ** 7 - 1]],
  ["int16", [-(2 ** 15), 2 ** 15 - 1]],
  ["int32", [-(2 ** 31), 2 ** 31 - 1]],
  ["uint8", [0, 2 ** 8 - 1]],
  ["uint16", [0, 2 ** 16 - 1]],
  ["uint32", [0, 2 ** 32 - 1]],
]);
const WIDE_INTEGER = /^u?int(?:64|128)$/;

export function stringType(parts: readonly SchemaNode[], site: Commented): TypeNode {
  const lengths = lengthsOf(parts, "Length");
  const { minLength = 0, maxLength = Infinity } = lengths ?? {};
  if (minLength > maxLength) return NEVER;
  const formats = formatsOf(parts);
  const convertible = formats.find((each) => CONVERTED_FORMATS.has(each));
  const converted = CONVERTED_FORMATS.get(convertible ?? "");
  if (converted) {
    noteFormats(formats, convertible, site);
    noteKeywords(KEYWORDS_OF.string, parts, site);
    return converted;
  }

  // A format that the lengths rule out, such as a UUID of 32 characters, is meant loosely.
  const [format] =
    [...CHECKED_FORMATS].find(
      ([name, [shortest, longest]]) =>
        formats.includes(name) && maxLength >= shortest && minLength <= longest,
    ) ?? [];
  noteFormats(formats, format, site);
  const patterns = distinct(parts.flatMap(({ keywords }) => keywords.pattern ?? []));
  const pattern = patterns.map(compilePattern).findLast((each) => each);
  if (patterns.length > (pattern ? 1 : 0)) site.unenforced.add("pattern");
  return { kind: "string", format, lengths, pattern };
}

export function numberType(
  parts: readonly SchemaNode[],
  isInteger: boolean,
  site: Commented,
): TypeNode {
  const formats = formatsOf(parts);
  const sizes = formats.filter((each) => INTEGER_RANGES.has(each) || WIDE_INTEGER.test(each));
  const size = isInteger ? sizes[0] : undefined;
  noteFormats(formats, size, site);

  const bounds = within(INTEGER_RANGES.get(size ?? ""), boundsOf(parts));
  if (isEmptyRange(bounds, isInteger)) return NEVER;
  if (isInteger && needsBigInt(rangeOf(bounds), WIDE_INTEGER.test(size ?? ""))) {
    noteKeywords(KEYWORDS_OF.number, parts, site);
    return { kind: "bigint" };
  }
  if (
    parts.some(({ keywords }) => (keywords.multipleOf ?? bounds.multipleOf) !== bounds.multipleOf)
  ) {
    site.unenforced.add("multipleOf");
  }
  const isBounded = Object.values(bounds).some((bound) => bound !== undefined);
  return { kind: isInteger ? "integer" : "number", bounds: isBounded ? bounds : undefined };
}

/** An integer is a `number`, unless its format or its bounds say that it may outgrow one. */
function needsBigInt(range: readonly number[], isWide: boolean): boolean {
  return range.some(
    (end) => Math.abs(end) > Number.MAX_SAFE_INTEGER && (isWide || Number.isFinite(end)),
  );
}

function within(range: readonly [number, number] | undefined, bounds: Bounds): Bounds {
  if (!range) return bounds;
  const [low, high] = rangeOf(bounds);
  const { min, exclusiveMin, max, exclusiveMax, multipleOf } = bounds;
  return {
    ...(low < range[0] ? { min: range[0] } : { min, exclusiveMin }),
    ...(high > range[1] ? { max: range[1] } : { max, exclusiveMax }),
    multipleOf,
  };
}

function formatsOf(parts: readonly SchemaNode[]): string[] {
  return distinct(parts.flatMap(({ keywords }) => keywords.format || []));
}

function noteFormats(formats: readonly string[], enforced: string | undefined, site: Commented) {
  for (const format of formats) {
    if (format !== enforced && !HINTS.test(format)) {
      site.unenforced.add(`format ${JSON.stringify(format)}`);
    }
  }
}
