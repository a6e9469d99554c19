// Where in a document a number is sure to be rounded. One bigint in a class must not make the
// parser keep the spelling of a million coordinates beside it, at ten times the memory.
import type { Codec } from "../../codec/codec.js";
import { remembered } from "../../codec/traits.js";
import { isAtTopLevel } from "../../types/object/key-tree.js";
import type { Place } from "./parser.js";

const ROUNDING = new Set<unknown>(["number", "integer", "bounded number"]);

/** The place in a document that this codec alone reads. */
export const placeOf: (codec: Codec) => Place = remembered(({ shape }): Place => {
  switch (shape?.kind) {
    case "nullable":
      return placeOf(shape.inner);
    case "array":
      return { ofItems: () => placeOf(shape.item) };
    case "record":
    case "map":
      return { ofKey: () => placeOf(shape.value) };
    case "object": {
      const codecs = new Map(shape.fields.filter(isAtTopLevel).map((it) => [it.key, it.codec]));
      return { ofKey: (key) => (codecs.has(key) ? placeOf(codecs.get(key) as Codec) : undefined) };
    }
    default:
      return { roundsNumber: ROUNDING.has(shape?.kind) };
  }
});
