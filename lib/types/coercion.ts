import type { Codec } from "../codec/codec.js";
import type { Coercion, Profile } from "../codec/scope.js";
import { INVALID, type Step } from "../codec/walk.js";
import { isJsonObject } from "../json/value.js";

type Coerce = (input: unknown) => unknown;

/** A form's `a[7]=x` is a list, or else an object with the key 7. The list holds that object here. */
export const BY_INDEX: unique symbol = Symbol("by index");

/** A number input sends what was typed, such as "05" or ".5", which JSON spells otherwise. */
const HTML_NUMBER = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const LEADING_ZEROS = /^(-?)0*(\d?)/;

/** A type's own `coerce`, as a profile applies it. */
export function coercionUnder(mode: Coercion, coerce: Coerce | undefined): Coerce | undefined {
  if (!mode || !coerce) return undefined;
  if (mode !== "form") return coerce;
  // A ticked checkbox sends "on".
  if (coerce("true") === true) return (input) => input === "on" || coerce(input);
  return (input) => {
    const json = coerce(input);
    if (typeof json !== "string" || !HTML_NUMBER.test(json)) return json;
    const number = coerce(json.replace(LEADING_ZEROS, asInJson));
    return typeof number === "string" ? json : number;
  };
}

function asInJson(_match: string, sign: string, digit: string): string {
  return sign + (digit || "0");
}

/** The codec as it reads under a profile's `coerce`. */
export function coerced(codec: Codec, { coerce: mode, probe }: Profile): Codec {
  const { read, shape } = codec;
  if (mode === "form" && (shape?.kind === "map" || shape?.kind === "record")) {
    const keepsBlank = probe(shape.value, "") !== INVALID;
    // The shape still holds: it only differs on input that generated code hands over.
    return { ...codec, read: (json, walk, depth) => read(entries(json, keepsBlank), walk, depth) };
  }
  const coerce = coercionUnder(mode, codec.coerce);
  if (!coerce) return codec;
  const isList = shape?.kind === "array" || shape?.kind === "set";
  const dropsBlanks = mode === "form" && isList && probe(shape.item, "") === INVALID;
  const readList: Step = (json, walk, depth) =>
    read(Array.isArray(json) ? json.filter((item) => item !== "") : json, walk, depth);
  return { ...codec, shape: undefined, read: coercingOnce(dropsBlanks ? readList : read, coerce) };
}

/** One value is a list of one, but a list that holds itself must not wrap it again and again. */
function coercingOnce(read: Step, coerce: Coerce): Step {
  let open: unknown[] | undefined;
  return (json, walk, depth) => {
    const input = coerce(json);
    if (input === json || !Array.isArray(input)) return read(input, walk, depth);
    const outer = open;
    if (outer && Object.is(outer[0], json)) return read(json, walk, depth);
    open = input;
    try {
      return read(input, walk, depth);
    } finally {
      open = outer;
    }
  };
}

function entries(json: unknown, keepsBlank: boolean): unknown {
  const object = Array.isArray(json) && BY_INDEX in json ? json[BY_INDEX] : json;
  if (keepsBlank || !isJsonObject(object)) return object;
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== ""));
}
