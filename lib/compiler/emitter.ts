import type { Codec, ObjectShape, TaggedShape } from "../codec/codec.js";
import type { Compile } from "../codec/scope.js";
import { type Direction, INVALID, type Step } from "../codec/walk.js";
import { quote } from "../json/quote.js";
import { Source } from "./source.js";

/** The code of a class this small, counting the classes in it, goes straight into its holder's. */
const MAX_INLINED_FIELDS = 8;

/** An object to map: it is in the variable `name`, and its fields sit `level` containers deep. */
export interface ObjectSite {
  readonly shape: ObjectShape;
  readonly name: string;
  readonly level: number;
}

/**
 * Writes the success path of one class, as `(input, walk, depth) => result`. An inline test may
 * only accept: what it doubts goes to the walker's codec, unless that would surely refuse it too.
 */
export class Emitter extends Source {
  readonly invalid = this.constant(INVALID, "INVALID");
  /** How many levels the function nests without a call. */
  #height = 1;

  constructor(
    private readonly direction: Direction,
    private readonly emitObject: (site: ObjectSite, code: Emitter) => void,
    private readonly compile: Compile,
  ) {
    super();
  }

  refuseIf(condition: string): void {
    this.add(`if (${condition}) return ${this.invalid};`);
  }

  /** Replaces the variable `name` with its mapped value. It sits `level` containers deep. */
  map(codec: Codec, name: string, level: number): void {
    const { shape } = codec;
    switch (shape?.kind) {
      case "string":
      case "boolean":
        return this.refuseIf(`typeof ${name} !== ${quote(shape.kind)}`);
      case "number":
        return this.refuseIf(`!Number.isFinite(${name}) && ${this.#fails(codec, name, level)}`);
      case "integer":
        return this.refuseIf(
          `!Number.isSafeInteger(${name}) && ${this.#fails(codec, name, level)}`,
        );
      case "nullable":
        this.add(`if (${name} !== null) {`);
        this.map(shape.inner, name, level);
        return this.add("}");
      case "array":
        if (shape.minLength !== undefined || shape.maxLength !== undefined)
          return this.refuseIf(this.#fails(codec, name, level));
        return this.#mapArray(shape.item, name, level + 1);
      case "object":
        if (roomAfter(codec, MAX_INLINED_FIELDS) >= 0)
          return this.#mapObject(shape, name, level + 1);
        return this.refuseIf(this.#fails(codec, name, level));
      case "tagged":
        return this.#mapTagged(codec, shape, name, level);
      default:
        return this.refuseIf(this.#fails(codec, name, level));
    }
  }

  compileClass(shape: ObjectShape): Step | undefined {
    this.#mapObject(shape, "input", 1);
    this.add("return input;");
    const guard = `if (depth < ${this.#height}) walk.exceed("maxDepth");`;
    return this.build<Step>(`${this.direction}Compiled(input, walk, depth)`, guard);
  }

  #mapObject(shape: ObjectShape, name: string, level: number): void {
    this.#height = Math.max(this.#height, level);
    this.emitObject({ shape, name, level }, this);
  }

  #mapArray(item: Codec, name: string, level: number): void {
    this.#height = Math.max(this.#height, level);
    const [results, index, each] = [this.local("items"), this.local("index"), this.local("item")];
    this.refuseIf(`!Array.isArray(${name})`);
    this.add(
      `const ${results} = new Array(${name}.length);`,
      `for (let ${index} = 0; ${index} < ${name}.length; ${index}++) {`,
      `let ${each} = ${name}[${index}];`,
    );
    this.map(item, each, level);
    this.add(`${results}[${index}] = ${each};`, "}", `${name} = ${results};`);
  }

  #mapTagged(union: Codec, shape: TaggedShape, name: string, level: number): void {
    const tag =
      this.direction === "read" ? `${name}?.[${quote(shape.tag)}]` : `${name}?.constructor`;
    this.add(`switch (${tag}) {`);
    for (const [value, variant] of shape.variants) {
      const label =
        this.direction === "read" ? quote(value) : this.#classLabel(shape, value, variant);
      if (label === undefined) continue;
      this.add(`case ${label}:`);
      // A call, since all variants in one function would use up V8's budget for inlining.
      this.refuseIf(this.#fails(variant, name, level));
      this.add("break;");
    }
    this.add("default:");
    this.refuseIf(this.#fails(union, name, level));
    this.add("}");
  }

  /** A variant's class, if no other variant has it too. */
  #classLabel(shape: TaggedShape, tag: string, { shape: variant }: Codec): string | undefined {
    const type = variant?.kind === "object" ? variant.source.model.type : undefined;
    return type && shape.tagOfClass(type) === tag ? this.constant(type, "Class") : undefined;
  }

  /** A condition that calls the codec, or the code of its class, and holds if that refuses. */
  #fails(codec: Codec, name: string, level: number): string {
    const compiled = codec.shape?.kind === "object" && this.compile(codec.shape, this.direction);
    const step = this.constant(compiled || codec[this.direction], this.direction);
    return `(${name} = ${step}(${name}, walk, depth - ${level})) === ${this.invalid}`;
  }
}

/** How much of `budget` is left once the value's fields are counted. Loops and unions take it all. */
function roomAfter({ shape }: Codec, budget: number): number {
  if (budget < 0 || shape?.kind === "array" || shape?.kind === "tagged") return -1;
  if (shape?.kind === "nullable") return roomAfter(shape.inner, budget);
  if (shape?.kind !== "object") return budget;
  if (shape.needsWalker) return -1;
  return shape.fields.reduce((left, { codec }) => roomAfter(codec, left - 1), budget);
}
