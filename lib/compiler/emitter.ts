import type { Codec, ObjectShape, Shape, TaggedShape, UnionShape } from "../codec/codec.js";
import type { Compile } from "../codec/scope.js";
import type { Direction, Step } from "../codec/walk.js";
import { emitContainer, isContainer, type ValueSource } from "./containers.js";
import { MappingSource } from "./mapping-source.js";
import { passesUnchanged, spell } from "./scalars.js";
import { discriminatorOf, variantsByClass } from "./unions.js";

/** The code of a class this small, counting the classes in it, goes straight into its holder's. */
const MAX_INLINED_FIELDS = 8;

/** An object to map: it is in the variable `name`, and its fields sit `level` containers deep. */
export interface ObjectSite {
  readonly shape: ObjectShape;
  readonly name: string;
  readonly level: number;
}

/**
 * Writes the success path of one class or container, as `(input, walk, depth) => result`. An inline
 * test may only accept: what it doubts goes to the codec, unless that would surely refuse it too.
 */
export class Emitter extends MappingSource implements ValueSource {
  /** How many levels the function nests without a call. */
  #height = 1;

  constructor(
    readonly direction: Direction,
    private readonly emitObject: (site: ObjectSite, code: Emitter) => void,
    private readonly compile: Compile,
  ) {
    super();
  }

  refuseIf(condition: string): void {
    this.add(`if (${condition}) return ${this.invalid};`);
  }

  reach(level: number): void {
    this.#height = Math.max(this.#height, level);
  }

  map(codec: Codec, name: string, level: number): void {
    const { shape } = codec;
    if (isContainer(shape)) return emitContainer(shape, name, level + 1, this);
    switch (shape?.kind) {
      case "string":
      case "boolean":
        return this.refuseIf(`!(${passesUnchanged(codec, name, this)})`);
      case "nullable":
        return this.block(`if (${name} !== null)`, () => this.map(shape.inner, name, level));
      case "object":
        return this.#mapObject(codec, shape, name, level);
      case "tagged":
      case "union":
        return this.#mapUnion(codec, shape, name, level);
      default:
        return this.#callCodec(codec, name, level);
    }
  }

  compileShape(shape: Shape): Step | undefined {
    if (shape.kind === "object") this.emitObject({ shape, name: "input", level: 1 }, this);
    else if (isContainer(shape)) emitContainer(shape, "input", 1, this);
    else return undefined;
    this.add("return input;");
    // Either way the explaining walk starts over, and finds out which it was.
    const guard = `if (depth < ${this.#height} || ${this.isPolluted()}) walk.exceed("maxDepth");`;
    return this.build<Step>(`${this.direction}Compiled(input, walk, depth)`, guard);
  }

  #mapObject(codec: Codec, shape: ObjectShape, name: string, level: number): void {
    const mapExactly = () => {
      if (roomAfter(codec, MAX_INLINED_FIELDS) < 0) return this.#callClass(codec, name, level);
      this.reach(level + 1);
      this.emitObject({ shape, name, level: level + 1 }, this);
    };
    if (this.direction === "read") return mapExactly();
    this.branch(this.isExactly(name, shape), mapExactly, () =>
      this.#step(codec.write, name, level),
    );
  }

  /** Each variant is a call, since all in one function would use up V8's budget for inlining. */
  #mapUnion(union: Codec, shape: TaggedShape | UnionShape, name: string, level: number): void {
    const discriminator = this.direction === "read" ? discriminatorOf(shape) : undefined;
    const selector = discriminator
      ? `${name} ? ${this.key(name, discriminator.key)} : undefined`
      : `${name}?.constructor`;
    const cases: [string, Codec][] =
      this.direction === "read"
        ? Array.from(discriminator?.variants ?? [], ([tag, variant]) => [spell(tag), variant])
        : variantsByClass(shape).map(([type, variant]) => [this.constant(type, "Class"), variant]);
    if (cases.length === 0) return this.#callCodec(union, name, level);
    this.block(`switch (${selector})`, () => {
      for (const [label, variant] of cases) {
        this.block(`case ${label}:`, () => this.#callClass(variant, name, level));
        this.add("break;");
      }
      this.block("default:", () => this.#callCodec(union, name, level));
    });
  }

  #callCodec(codec: Codec, name: string, level: number): void {
    const passes = passesUnchanged(codec, name, this);
    const call = () => this.#step(codec[this.direction], name, level);
    return passes ? this.block(`if (!(${passes}))`, call) : call();
  }

  #callClass(codec: Codec, name: string, level: number): void {
    const compiled = codec.shape?.kind === "object" && this.compile(codec.shape, this.direction);
    this.#step(compiled || codec[this.direction], name, level);
  }

  #step(step: Step, name: string, level: number): void {
    this.store(name, this.call(step, name, "walk", `depth - ${level}`));
  }
}

/** How much of `budget` is left once the value's fields are counted. Other loops and unions take it all. */
function roomAfter({ shape }: Codec, budget: number): number {
  if (shape?.kind === "array" && shape.item.isPrimitive) return budget - 2;
  if (budget < 0 || isContainer(shape) || shape?.kind === "tagged") return -1;
  if (shape?.kind === "nullable") return roomAfter(shape.inner, budget);
  if (shape?.kind !== "object") return budget;
  return shape.fields.reduce((left, { codec }) => roomAfter(codec, left - 1), budget);
}
