import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import { type Direction, INVALID, type Invalid, type Step, type Walk } from "../codec/walk.js";
import type { Infer, Type, TypeLike } from "../model/type.js";
import { brokenLength, checkOrder, LENGTH_OPTIONS, type LengthOptions } from "./bounds.js";
import { wrongKind } from "./wrong-kind.js";

/** An array of `X`, within bounds if any are given. Without them, `[X]` says the same. */
export function array<const X extends TypeLike>(
  item: X,
  options: LengthOptions = {},
): Type<Infer<X>[]> {
  return defineType((scope) => {
    const checked = scope.options("t.array", options, LENGTH_OPTIONS);
    if (!checked) return MISTAKEN;
    checkOrder(scope, "t.array", checked.minLength, checked.maxLength);
    return arrayCodec(scope.resolve(item), checked);
  });
}

export function arrayCodec(item: Codec, bounds: LengthOptions = {}): Codec {
  const isBounded = bounds.minLength !== undefined || bounds.maxLength !== undefined;
  const step =
    (direction: Direction): Step =>
    (input, walk, depth) => {
      if (!Array.isArray(input)) return wrongKind(codec, "an array", input, walk);
      const broken = isBounded && brokenLength(input.length, bounds, "item");
      if (broken)
        walk.fail("invalid_length", `expected ${broken.text}, got ${input.length}`, broken.params);
      if (broken && !walk.explains) return INVALID;
      const items = mapItems(input, item[direction], walk, walk.descend(depth, codec, input));
      return broken ? INVALID : items;
    };
  const codec: Codec = {
    name: item.name.includes(" | ") ? `(${item.name})[]` : `${item.name}[]`,
    shape: { kind: "array", item, ...bounds },
    read: step("read"),
    write: step("write"),
    describe: (describer) => ({
      type: "array",
      items: describer.of(item),
      minItems: bounds.minLength,
      maxItems: bounds.maxLength,
    }),
    parts: () => [item],
    coerce: coerceList,
    distanceTo(value) {
      const first: unknown = Array.isArray(value) ? value[0] : undefined;
      return typeof first === "object" && first !== null ? item.distanceTo?.(first) : undefined;
    },
  };
  return codec;
}

/** A query string gives a list only where a key is repeated. */
export function coerceList(input: unknown): unknown {
  return Array.isArray(input) || input === null ? input : [input];
}

export function mapItems(
  items: readonly unknown[],
  step: Step,
  walk: Walk,
  depth: number | Invalid,
): unknown[] | Invalid {
  return depth === INVALID ? INVALID : walk.visitItems(step, items, depth);
}
