import type { Codec, ObjectShape } from "../codec/codec.js";
import { reaches } from "../codec/reaches.js";
import { defineType } from "../codec/scope.js";
import type { Direction } from "../codec/walk.js";
import type { JsonMapper } from "../mapper/mapper.js";
import type { Class, Type, TypeLike } from "../model/type.js";
import { dynamic } from "../types/dynamic.js";
import { generic } from "../types/generic.js";

/** A type, as one argument or result uses it. */
export interface TypeUse {
  readonly type: TypeLike;
  readonly groups?: readonly string[];
}

/**
 * What a mapper makes of a type. Throws the type's mistakes. Mapping an empty list of it links it,
 * and runs none of the user's conversions.
 */
export function codecOf(mapper: JsonMapper, direction: Direction, use: TypeUse): Codec {
  let codec: Codec | undefined;
  const probe = defineType((scope) => (codec = scope.resolve(use.type)));
  const options = { groups: use.groups };
  if (direction === "read") mapper.fromJSON([probe], [], { ...options, coerce: false });
  else mapper.toJSON([], [probe], options);
  return codec as Codec;
}

/** A codec as a type again, for the mapper and the direction that it came from. */
export function asType(codec: Codec): Type {
  return defineType(() => codec);
}

/** A generic class needs no type arguments to be written. */
export function withAnyArguments(type: Class): TypeLike {
  return generic(type, dynamic);
}

/** The codec, and all that it can reach. */
export function codecsIn(root: Codec): Codec[] {
  const found: Codec[] = [];
  reaches(root, (codec) => void found.push(codec));
  return found;
}

/** The classes and views that a codec reaches. */
export function objectsIn(root: Codec): ObjectShape[] {
  return codecsIn(root).flatMap(({ shape }) => (shape?.kind === "object" ? shape : []));
}

/** Through `t.nullable`. */
export function shapeOf({ shape }: Codec): Codec["shape"] {
  return shape?.kind === "nullable" ? shapeOf(shape.inner) : shape;
}
