import { FUNCTION } from "../../model/option-rules.js";
import type { Infer, Type, TypeLike } from "../../model/type.js";
import { INVALID } from "../codec.js";
import { defineType, MISTAKEN } from "../scope.js";
import type { Walk } from "../walk.js";

/** The two directions of `t.custom`. What either throws becomes an issue. */
export interface Conversion<Wire, T> {
  readonly decode: (wire: Wire) => T;
  readonly encode: (value: T) => Wire;
}

/** Your own conversion, on top of a wire type that is checked first. */
export function custom<const W extends TypeLike, T>(
  wireType: W,
  conversion: Conversion<Infer<W>, T>,
): Type<T> {
  return defineType((scope) => {
    const wire = scope.resolve(wireType);
    if (!scope.checkOptions("t.custom", conversion, { decode: FUNCTION, encode: FUNCTION }))
      return MISTAKEN;
    const given = conversion as Partial<Conversion<unknown, unknown>>;
    const [decode, encode] = [given.decode?.bind(given), given.encode?.bind(given)];
    if (!decode || !encode) {
      return scope.mistake("t.custom needs both directions.", "Give { decode, encode }.");
    }
    return {
      name: wire.name,
      parts: () => [wire],
      isKey: wire.isKey,
      coerce: wire.coerce,
      read(json, walk, depth) {
        const checked = wire.read(json, walk, depth);
        return checked === INVALID ? INVALID : convert(decode, checked, walk);
      },
      write(value, walk, depth) {
        const encoded = convert(encode, value, walk);
        return encoded === INVALID ? INVALID : wire.write(encoded, walk, depth);
      },
    };
  });
}

function convert(conversion: (input: unknown) => unknown, input: unknown, walk: Walk): unknown {
  try {
    return conversion(input);
  } catch (thrown) {
    return walk.caught(thrown);
  }
}
