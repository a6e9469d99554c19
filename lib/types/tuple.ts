import type { Codec } from "../codec/codec.js";
import { defineType } from "../codec/scope.js";
import { type Direction, INVALID, type Invalid, type Step, type Walk } from "../codec/walk.js";
import { plural } from "../errors/describe.js";
import type { Infer, Type, TypeLike } from "../model/type.js";
import { coerceList } from "./array.js";
import { wrongKind } from "./wrong-kind.js";

/** An array with one item of each type, in this order. */
export function tuple<const Items extends readonly TypeLike[]>(
  ...types: Items
): Type<{ -readonly [Index in keyof Items]: Infer<Items[Index]> }> {
  return defineType((scope) => {
    const items = types.map((type) => scope.resolve(type));
    const expected = plural(items.length, "item");
    const params = { minLength: items.length, maxLength: items.length };
    const anArray = { text: `an array of ${expected}`, params: { expected: "array", ...params } };
    const step = (direction: Direction): Step => {
      const steps = items.map((item) => item[direction]);
      return (input, walk, depth) => {
        if (!Array.isArray(input)) return wrongKind(codec, anArray, input, walk);
        if (input.length !== items.length) {
          return walk.fail("invalid_length", `expected ${expected}, got ${input.length}`, params);
        }
        return mapEach(input, steps, walk, walk.descend(depth, codec, input));
      };
    };
    const codec: Codec = {
      name: `[${items.map((item) => item.name).join(", ")}]`,
      shape: { kind: "tuple", items },
      read: step("read"),
      write: step("write"),
      describe: (describer) => ({
        type: "array",
        prefixItems: items.length > 0 ? items.map((item) => describer.of(item)) : undefined,
        minItems: items.length,
        maxItems: items.length,
      }),
      parts: () => items,
      coerce: coerceList,
    };
    return codec;
  });
}

/** Maps each item with the step at its index. */
function mapEach(
  items: readonly unknown[],
  steps: readonly Step[],
  walk: Walk,
  depth: number | Invalid,
): unknown {
  if (depth === INVALID) return INVALID;
  const results: unknown[] = [];
  for (let index = 0; index < steps.length; index++) {
    const result = walk.visit(steps[index] as Step, items[index], index, depth);
    if (result === INVALID && !walk.explains) return INVALID;
    results.push(result);
  }
  return walk.explains && results.includes(INVALID) ? INVALID : results;
}
