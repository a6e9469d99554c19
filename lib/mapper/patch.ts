import type { Coercion } from "../codec/scope.js";
import type { TypeLike } from "../model/type.js";
import { patch } from "../patch/run.js";
import type { MapperCore } from "./core.js";
import { READ_OPTIONS, type ReadOptions } from "./options.js";

/** Applies a JSON Merge Patch. Without a type, the instance's own class decides. */
export function patchWith(
  core: MapperCore,
  instance: object,
  changes: unknown,
  type: TypeLike | undefined,
  options: ReadOptions<Coercion> | undefined,
): unknown {
  const resolver = core.readers.resolverFor(options, READ_OPTIONS);
  const codec = type === undefined ? resolver.codecOf(instance) : resolver.resolve(type);
  return patch(codec, instance, core.input(codec, changes, options), core.walk, resolver.resolve);
}
