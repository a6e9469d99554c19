import type { ObjectShape } from "../codec/codec.js";
import type { Compile } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";
import { Emitter } from "./emitter.js";
import { emitReader } from "./reader.js";
import { mayGenerateCode } from "./source.js";
import { emitWriter } from "./writer.js";

const EMITTERS = { read: emitReader, write: emitWriter };

const compiled = {
  read: new WeakMap<ObjectShape, Step | undefined>(),
  write: new WeakMap<ObjectShape, Step | undefined>(),
};

/** Compiles a class, and first the classes that it holds, so that its calls to them are direct. */
export const compile: Compile = (shape, direction) => {
  if (shape.needsWalker || !mayGenerateCode()) return undefined;
  const known = compiled[direction];
  if (known.has(shape)) return known.get(shape);

  // A class that holds itself finds this entry, and so calls itself through its codec.
  known.set(shape, undefined);
  const step = new Emitter(direction, EMITTERS[direction], compile).compileClass(shape);
  known.set(shape, step);
  return step;
};
