import { defineType } from "../codec/scope.js";
import { orNull } from "../json/schema.js";
import type { Infer, Type, TypeLike } from "../model/type.js";

/** `null`, or an `X`. The key is still required unless its field is optional. */
export function nullable<const X extends TypeLike>(type: X): Type<Infer<X> | null> {
  return defineType((scope) => {
    const inner = scope.resolve(type);
    return {
      name: `${inner.name} | null`,
      shape: { kind: "nullable", inner },
      read: (json, walk, depth) => (json === null ? null : inner.read(json, walk, depth)),
      write: (value, walk, depth) => (value === null ? null : inner.write(value, walk, depth)),
      describe: (describer) => orNull(describer.of(inner)),
      readMissing: inner.readMissing,
      isPrimitive: inner.isPrimitive,
      parts: () => [inner],
      alternatives: () => [inner],
      distanceTo: inner.distanceTo,
    };
  });
}
