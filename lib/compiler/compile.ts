import type { Shape } from "../codec/codec.js";
import type { Compile } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";
import { Emitter } from "./emitter.js";
import { emitReader } from "./reader.js";
import { mayGenerateCode } from "./source.js";
import { emitWriter } from "./writer.js";

const EMITTERS = { read: emitReader, write: emitWriter };

const compiled = {
  read: new WeakMap<Shape, Step | undefined>(),
  write: new WeakMap<Shape, Step | undefined>(),
};

/** Compiles a class or a container, and first the classes in it, so that its calls are direct. */
export const compile: Compile = (shape, direction) => {
  const known = compiled[direction];
  if (known.has(shape)) return known.get(shape);
  if (!mayGenerateCode()) return undefined;

  // A class that holds itself finds this entry, and so calls itself through its codec.
  known.set(shape, undefined);
  const step = new Emitter(direction, EMITTERS[direction], compile).compileShape(shape);
  known.set(shape, step);
  return step;
};
