import type { PropOptions } from "./options.js";
import {
  type ClassRecord,
  designTypeOf,
  type MemberRecord,
  type PrivateAccess,
} from "./registry.js";
import { type Class, isClass, type TypeLike } from "./type.js";

/** One mapped member, with what its class and the ancestors say about it. */
export interface FieldModel {
  /** The member's name, without the `#` of a private one. */
  readonly member: string;
  readonly key?: string;
  /** The type given to a decorator, or else the compiler's if that says enough. */
  readonly type?: TypeLike;
  readonly designType?: unknown;
  readonly options: PropOptions;
  readonly kind: "field" | "getter" | "setter" | "method";
  readonly access?: PrivateAccess;
}

interface Declaration {
  readonly member: string;
  key?: string;
  type?: TypeLike;
  designType?: unknown;
  options: PropOptions;
  access?: PrivateAccess;
}

const VAGUE_TYPES: unknown[] = [Object, Array, Map, Set, Function, Promise, Symbol];

/** A member that a subclass declares again keeps its place, and all that is not restated. */
export function collectFields(
  type: Class<object>,
  lineage: readonly { owner: Class; record: ClassRecord }[],
): FieldModel[] {
  const declarations = new Map<string, Declaration>();
  for (const [generation, { owner, record }] of lineage.entries()) {
    for (const entry of record.members.toSorted((a, b) => a.position - b.position)) {
      if (entry.isStatic || typeof entry.member !== "string") continue;
      // Each class has private names of its own.
      const identity = entry.access ? `${generation}${entry.member}` : `.${entry.member}`;
      const member = entry.access ? entry.member.slice(1) : entry.member;
      const declaration = declarations.get(identity) ?? { member, options: {} };
      declarations.set(identity, declaration);
      restate(declaration, entry, designTypeOf(owner, entry.member));
    }
  }
  return Array.from(declarations.values(), (declaration) =>
    Object.freeze({
      ...declaration,
      type: declaration.type ?? usable(declaration.designType),
      kind: kindOf(type, declaration),
    }),
  );
}

function restate(declaration: Declaration, entry: MemberRecord, designType: unknown): void {
  const { path, flatten } = entry.options ?? {};
  const previous = declaration.options;
  // A key, a path and flatten each say where the value sits, so a new one replaces the others.
  const isMoved = entry.key !== undefined || path !== undefined || flatten === true;
  if (isMoved) declaration.key = entry.key;
  const kept = isMoved ? { ...previous, path: undefined, flatten: undefined } : previous;
  declaration.options = { ...kept, ...entry.options };

  const isNarrowed =
    designType !== declaration.designType && extendsClass(designType, declaration.type);
  const isInherited = declaration.designType !== undefined;
  declaration.type = entry.type ?? (isInherited && isNarrowed ? undefined : declaration.type);
  // `override name = "x"` emits Object, which must not hide the parent's String.
  declaration.designType = usable(designType) ?? declaration.designType ?? designType;
  if (entry.access) declaration.access = { ...declaration.access, ...entry.access };
}

function extendsClass(child: unknown, parent: unknown): boolean {
  return isClass(child) && isClass(parent) && child.prototype instanceof parent;
}

function usable(designType: unknown): Class | undefined {
  return isClass(designType) && !VAGUE_TYPES.includes(designType) ? designType : undefined;
}

function kindOf(type: Class<object>, { member, access }: Declaration): FieldModel["kind"] {
  const found: { get?: unknown; set?: unknown; value?: unknown } =
    access ?? findDescriptor(type.prototype as object, member) ?? {};
  if (typeof found.value === "function") return "method";
  if (found.get && !found.set) return "getter";
  return found.set && !found.get ? "setter" : "field";
}

function findDescriptor(prototype: object, member: string): PropertyDescriptor | undefined {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  // A field may well be called `valueOf`, so the methods of Object.prototype do not count.
  if (parent === null) return undefined;
  return Object.getOwnPropertyDescriptor(prototype, member) ?? findDescriptor(parent, member);
}
