import type { Codec } from "../codec/codec.js";
import { DefinitionError, type Mistake, throwMistakes } from "../errors/definition-error.js";
import type { Resolver } from "../linker/resolver.js";
import { isMapped } from "../model/class-model.js";
import type { TypeLike } from "../model/type.js";
import { readerOf } from "../text/fast/read/reader.js";
import { writerOf } from "../text/fast/write/writer.js";
import type { MapperCore } from "./core.js";
import { READ_OPTIONS, WRITE_OPTIONS } from "./options.js";

/** Links the types in both directions, and generates all code that calls with no options can need. */
export function prepare(core: MapperCore, types: readonly TypeLike[]): void {
  const reading = core.readers.resolverFor(undefined, READ_OPTIONS);
  const writing = core.writers.resolverFor(undefined, WRITE_OPTIONS);
  const mistakes: Mistake[] = [];
  const readers = types.flatMap((type) => resolveOrNote(type, reading, mistakes));
  const writers = types.flatMap((type) => resolveOrNote(type, writing, mistakes));
  throwMistakes(mistakes);
  if (!core.walk.compiles) return;
  generateAll(readers, reading, readerOf);
  // A value that is written with no type may be in an array or a plain object.
  generateAll([...writers, writing.codecOf([]), writing.codecOf({})], writing, writerOf);
}

function resolveOrNote(type: TypeLike, resolver: Resolver, mistakes: Mistake[]): Codec[] {
  try {
    return [resolver.resolve(type)];
  } catch (thrown) {
    if (!(thrown instanceof DefinitionError)) throw thrown;
    mistakes.push(...thrown.mistakes);
    return [];
  }
}

function generateAll(
  roots: Codec[],
  resolver: Resolver,
  generateText: (codec: Codec) => void,
): void {
  const { compile, direction } = resolver.profile;
  const [reached, texts] = [new Set(roots), new Set(roots)];
  for (const codec of reached) {
    const { shape, parts } = codec;
    for (const part of parts?.() ?? []) reached.add(part);
    if (shape) compile?.(shape, direction);
    const type = shape?.kind === "object" ? shape.source.model.type : undefined;
    if (direction === "read" || !type || !isMapped(type)) continue;
    // With no type, an instance is written as its base class, or without its union's tag.
    const untyped = resolver.codecOf(Object.create(type.prototype as object));
    reached.add(untyped);
    texts.add(untyped);
  }
  for (const codec of texts) generateText(codec);
}
