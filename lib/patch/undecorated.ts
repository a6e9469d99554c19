import type { ObjectShape } from "../codec/codec.js";
import type { Dictionary } from "../json/value.js";
import { lineageOf } from "../model/registry.js";

interface Instance {
  readonly shape: ObjectShape;
  readonly value: object;
}

/**
 * Gives an instance the undecorated members of the one that it replaces, such as a password's hash.
 * Their classes must be related, and what only describes the old class stays behind: `legs = 4`.
 */
export function inheritUndecorated(from: Instance, to: Instance): void {
  const [Old, New] = [from.shape.construct, to.shape.construct];
  if (!Old || !New || Old.length > 0) return;
  if (!lineageOf(New).some((base) => from.value instanceof base)) return;
  const fields = [...from.shape.declared, ...to.shape.declared];
  const members = Object.entries(from.value).filter(
    ([member, value]) => typeof value !== "function" && !fields.some((it) => it.member === member),
  );
  if (members.length === 0) return;

  const [oldBlank, newBlank] = [new Old() as Dictionary, new New() as Dictionary];
  for (const [member, value] of members) {
    const isOfOldClass = Object.hasOwn(oldBlank, member) && !Object.hasOwn(newBlank, member);
    if (!isOfOldClass && isState(value, oldBlank[member])) setUnlessBacking(to, member, value);
  }
}

/** An object that a class starts with is new each time, so only an empty one can be told apart. */
function isState(value: unknown, initial: unknown): boolean {
  const isFilled = typeof initial === "object" && Object.keys(initial ?? {}).length > 0;
  return !isFilled && !Object.is(value, initial);
}

/** A member may hold the value of an accessor, which the patch has just decided. */
function setUnlessBacking(
  { shape, value: target }: Instance,
  member: string,
  value: unknown,
): void {
  const descriptor = Object.getOwnPropertyDescriptor(target, member);
  if (!descriptor && member in target) return;
  const stored = shape.declared.filter(({ model }) => model.kind === "field");
  const before = stored.map((field) => field.get(target));
  Reflect.set(target, member, value);
  if (stored.every((field, index) => Object.is(field.get(target), before[index]))) return;
  if (descriptor) Reflect.defineProperty(target, member, descriptor);
  else Reflect.deleteProperty(target, member);
}
