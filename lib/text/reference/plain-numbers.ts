// Where in a document a number is sure to be rounded. One bigint in a class must not make the
// parser keep the spelling of a million coordinates beside it, at ten times the memory.
import type { Codec } from "../../codec/codec.js";
import { remembered } from "../../codec/traits.js";
import { isAtTopLevel } from "../../types/object/key-tree.js";

const ROUNDING = new Set<unknown>(["number", "integer", "bounded number"]);

/** The codec that alone reads a part of the text. Undefined where that is not known. */
export type Reader = Codec | undefined;

export function roundsNumber(reader: Reader): boolean {
  return ROUNDING.has(shapeOf(reader)?.kind);
}

export function readerOfItems(reader: Reader): Reader {
  const shape = shapeOf(reader);
  return shape?.kind === "array" ? shape.item : undefined;
}

export function readerOfKey(reader: Reader, key: string): Reader {
  const shape = shapeOf(reader);
  if (shape?.kind === "record" || shape?.kind === "map") return shape.value;
  return reader && shape?.kind === "object" ? fieldsByKey(reader).get(key) : undefined;
}

const fieldsByKey = remembered((reader) => {
  const shape = shapeOf(reader);
  const fields = shape?.kind === "object" ? shape.fields.filter(isAtTopLevel) : [];
  return new Map(fields.map(({ key, codec }) => [key, codec]));
});

function shapeOf(reader: Reader): Codec["shape"] {
  const shape = reader?.shape;
  return shape?.kind === "nullable" ? shapeOf(shape.inner) : shape;
}
