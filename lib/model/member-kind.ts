import type { MemberKind } from "./registry.js";
import type { Class } from "./type.js";

interface Parts {
  readonly get?: unknown;
  readonly set?: unknown;
  readonly value?: unknown;
}

export function kindOfParts(parts: Parts): MemberKind {
  const has = (part: keyof Parts) =>
    Object.hasOwn(parts, part) && typeof parts[part] === "function";
  if (has("value")) return "method";
  if (has("get") === has("set")) return "field";
  return has("get") ? "getter" : "setter";
}

/** What a member is on a prototype as it stands now. */
export function kindOnPrototype(prototype: object, member: string): MemberKind {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  // A field may well be called `valueOf`, so the methods of Object.prototype do not count.
  if (parent === null) return "field";
  const descriptor = Object.getOwnPropertyDescriptor(prototype, member);
  return descriptor ? kindOfParts(descriptor) : kindOnPrototype(parent, member);
}

/** What a class below `owner` makes of an inherited member, if it overrides it. */
export function kindOfOverride(type: Class, owner: Class, member: string): MemberKind | undefined {
  if (type === owner) return undefined;
  const parts: Parts | undefined = Object.getOwnPropertyDescriptor(type.prototype, member);
  const kind = parts && kindOfParts(parts);
  // An ORM may watch a field through a lone setter. Only one in a class's body has this name.
  const isWatcher = kind === "setter" && (parts?.set as Class).name !== `set ${member}`;
  if (kind && !isWatcher) return kind;
  return kindOfOverride(Object.getPrototypeOf(type) as Class, owner, member);
}
