import type { Codec } from "../../codec/codec.js";
import { attach, attachedTo } from "../attachments.js";

const READ_AS = Symbol.for("classlike.readAs");

/**
 * Remembers which variant read a value that has no class to tell, such as a record or a `Date`.
 * Another variant might write it too, but as other JSON.
 */
export class Origins {
  /** Each variant that could be taken for another, with its type as a list of one. */
  readonly #marks = new Map<Codec, readonly unknown[]>();

  /** `isOrdered`: the first variant that fits is written, so only an earlier one is a rival. */
  constructor(types: readonly unknown[], codecs: readonly Codec[], isOrdered: boolean) {
    for (const [index, codec] of codecs.entries()) {
      const others = isOrdered ? codecs.slice(0, index) : codecs.toSpliced(index, 1);
      const hasRival = others.some((other) => !other.isPrimitive && mayOverlap(other, codec));
      if (hasRival && !tellsByItself(codec)) this.#marks.set(codec, [types[index]]);
    }
  }

  note(variant: Codec, value: unknown): void {
    const mark = this.#marks.get(variant);
    if (!mark || typeof value !== "object" || value === null) return;
    // A union inside this one may have left its own mark.
    const earlier = typesOf(value);
    attach(value, READ_AS, earlier ? [...new Set([...earlier, ...mark])] : mark);
  }

  of(value: unknown): Codec | undefined {
    if (this.#marks.size === 0 || typeof value !== "object" || value === null) return undefined;
    const types = typesOf(value);
    if (!types) return undefined;
    for (const [variant, [type]] of this.#marks) if (types.includes(type)) return variant;
    return undefined;
  }
}

function typesOf(value: object): readonly unknown[] | undefined {
  return attachedTo(value, READ_AS) as readonly unknown[] | undefined;
}

function tellsByItself({ shape, isPrimitive }: Codec): boolean {
  if (shape?.kind === "nullable") return tellsByItself(shape.inner);
  if (shape?.kind === "object") return !shape.source.view && shape.source.args.length === 0;
  return isPrimitive === true || shape?.kind === "tagged";
}

function mayOverlap(left: Codec, right: Codec): boolean {
  const [leftItem, rightItem] = [itemOf(left), itemOf(right)];
  if (leftItem && rightItem && left.shape?.kind === right.shape?.kind)
    return (
      !(holdsInstances(leftItem) && holdsInstances(rightItem)) && mayOverlap(leftItem, rightItem)
    );
  const [leftKind, rightKind] = [kindOfValue(left), kindOfValue(right)];
  return leftKind === undefined || rightKind === undefined || leftKind === rightKind;
}

function itemOf({ shape }: Codec): Codec | undefined {
  if (shape?.kind === "record") return shape.value;
  return shape?.kind === "array" || shape?.kind === "set" ? shape.item : undefined;
}

function holdsInstances(codec: Codec): boolean {
  return codec.shape?.kind === "object" && tellsByItself(codec);
}

/** Undefined where it could be anything, as the result of a conversion could. */
function kindOfValue({ shape, isPrimitive }: Codec): string | undefined {
  if (isPrimitive) return "primitive";
  switch (shape?.kind) {
    case "array":
    case "tuple":
      return "array";
    case "object":
    case "record":
    case "tagged":
      return "object";
    case "map":
    case "set":
      return shape.kind;
    default:
      return undefined;
  }
}
