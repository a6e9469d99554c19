import type { Codec } from "../codec/codec.js";
import { defineType } from "../codec/scope.js";
import { INVALID, type Step } from "../codec/walk.js";
import { JsonNumber } from "../json/number.js";
import { isJsonObject, type JsonValue } from "../json/value.js";
import type { Infer, Type, TypeLike } from "../model/type.js";
import { exactJson, exactJsonReader } from "./json.js";
import { setOwnCodec } from "./own-codec.js";

const BRAND = Symbol.for("classlike.SomethingLike");

/** A value together with the whole JSON that it was read from. */
export class SomethingLike<T> {
  constructor(
    /** The part that the type describes. Changing it does not change what is written. */
    readonly value: T,
    /** All of the input, which is what gets written. */
    readonly raw: JsonValue,
  ) {}
}

Object.defineProperty(SomethingLike.prototype, BRAND, { value: true });
Object.defineProperty(SomethingLike, Symbol.hasInstance, { value: isSomethingLike });
setOwnCodec(SomethingLike.prototype, somethingLikeCodec);

function isSomethingLike(value: unknown): value is SomethingLike<unknown> {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** An `X` that remembers the JSON it came from, and is written back as exactly that. */
export function somethingLike<const X extends TypeLike>(type: X): Type<SomethingLike<Infer<X>>> {
  return defineType((scope) => somethingLikeCodec(scope.resolve(type)));
}

// A `raw` is part of the `raw` around it. Copied anew at each level, it would cost size × depth.
let openReads = 0;
let innerCopies: Map<unknown, unknown> | undefined;
const copyAroundInner = /* @__PURE__ */ exactJsonReader((input) => innerCopies?.get(input));

function keepingRaw(inner: Codec): Step {
  return (json, walk, depth) => {
    openReads++;
    try {
      const value = inner.read(json, walk, depth);
      if (value === INVALID) return INVALID;
      const raw = (innerCopies ? copyAroundInner : exactJson.read)(json, walk, depth);
      if (raw === INVALID) return INVALID;
      if (openReads > 1 && typeof json === "object") (innerCopies ??= new Map()).set(json, raw);
      return new SomethingLike(value, raw as JsonValue);
    } finally {
      if (--openReads === 0) innerCopies = undefined;
    }
  };
}

function somethingLikeCodec(inner: Codec): Codec {
  return {
    name: `SomethingLike<${inner.name}>`,
    parts: () => [inner],
    alternatives: () => [inner],
    // What is written is the raw input, which has none of the inner type's output rules.
    describe: (describer) => (describer.direction === "read" ? describer.of(inner) : {}),
    isExact: true,
    read: keepingRaw(inner),
    write: (value, walk, depth) =>
      isSomethingLike(value)
        ? exactJson.write(walk.patch ? spelledOut(value.raw) : value.raw, walk, depth)
        : walk.mismatch("a SomethingLike", value),
  };
}

/** A large number in `raw` prints as it was sent. A patch reads it again, and must know that. */
function spelledOut(raw: unknown): unknown {
  if (typeof raw === "number" && Number.isInteger(raw) && !Number.isSafeInteger(raw))
    return new JsonNumber(String(raw));
  if (Array.isArray(raw)) return raw.map(spelledOut);
  if (!isJsonObject(raw)) return raw;
  return Object.fromEntries(Object.entries(raw).map(([key, part]) => [key, spelledOut(part)]));
}
