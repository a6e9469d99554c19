import type { Field, ObjectShape } from "../../codec/codec.js";
import { isInheritedKey } from "../../json/value.js";
import { isAtTopLevel } from "../../types/object/key-tree.js";
import { remembered } from "../traits.js";

// Objects put integer keys first, so text in declared order would differ from `toJSON`.
const PLAIN_KEY = /^(?!\d+$)[ !#-[\]-~]+$/;

/**
 * Whether the fast text path maps this codec's tokens itself. It gives any other value to the
 * built-in JSON functions, as one piece.
 */
export const isStructural = remembered(({ shape, isKey }): boolean => {
  switch (shape?.kind) {
    case "nullable":
      return isStructural(shape.inner);
    case "array":
      return (shape.minLength ?? shape.maxLength) === undefined && isStructural(shape.item);
    case "object":
      return !shape.needsWalker && isPlainClass(shape);
    case "dynamic":
      return true;
    default:
      // What can be a map's key is a single token.
      return isKey === true;
  }
});

/** A class whose JSON is one key for each field, each key spelled in ASCII with no escape. */
function isPlainClass({ fields, constants, unknownKeys }: ObjectShape): boolean {
  const isJustFields = unknownKeys !== "keep" && constants.length === 0;
  return isJustFields && fields.length > 0 && fields.every(isPlainField);
}

function isPlainField(field: Field): boolean {
  const { key, aliases } = field;
  return isAtTopLevel(field) && aliases.length === 0 && PLAIN_KEY.test(key) && !isInheritedKey(key);
}
