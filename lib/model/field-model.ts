import { withoutPrototype } from "../json/value.js";
import { kindOfOverride, kindOfParts, kindOnPrototype } from "./member-kind.js";
import type { PropOptions } from "./options.js";
import {
  type ClassRecord,
  designTypeOf,
  type MemberKind,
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
  readonly kind: MemberKind;
  /** The last class to declare it. Undefined in the models that describe a plain object. */
  readonly owner?: Class;
  readonly access?: PrivateAccess;
}

interface Declaration {
  readonly member: string;
  key?: string;
  type?: TypeLike;
  designType?: unknown;
  options: PropOptions;
  owner: Class;
  kind?: MemberKind;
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
      const declaration = declarations.get(identity) ?? blank(member, owner);
      declarations.set(identity, declaration);
      Object.assign(declaration, { owner, kind: entry.kind });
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

/** Each part is there, so that none is looked up on `Object.prototype`. */
function blank(member: string, owner: Class): Declaration {
  const unstated = { key: undefined, type: undefined, designType: undefined, access: undefined };
  return { member, owner, options: withoutPrototype({}), ...unstated };
}

function restate(declaration: Declaration, entry: MemberRecord, designType: unknown): void {
  const { path, flatten } = withoutPrototype(entry.options ?? {});
  const previous = declaration.options;
  // A key, a path and flatten each say where the value sits, so a new one replaces the others.
  const isMoved = entry.key !== undefined || path !== undefined || flatten === true;
  if (isMoved) declaration.key = entry.key;
  const kept = isMoved ? { ...previous, path: undefined, flatten: undefined } : previous;
  declaration.options = withoutPrototype({ ...kept, ...entry.options });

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

/** The kind that was decorated counts, whatever a library has put on the prototype since. */
function kindOf(type: Class, { member, access, owner, kind }: Declaration): MemberKind {
  if (access) return kindOfParts(access);
  return (
    kindOfOverride(type, owner, member) ??
    kind ??
    kindOnPrototype(owner.prototype as object, member)
  );
}
