import type {} from "reflect-metadata/lite";
import { DefinitionError } from "../errors/definition-error.js";
import type { Problem } from "./option-rules.js";
import type { KeyConversion, ObjectOptions, PropOptions } from "./options.js";
import { type Class, nameOf, type Type, type TypeLike } from "./type.js";

/** The only way to reach a `#private` member from outside its class. */
export interface PrivateAccess {
  readonly has: (instance: unknown) => boolean;
  readonly get?: (instance: unknown) => unknown;
  readonly set?: (instance: unknown, value: unknown) => void;
}

/** A getter or a setter is one that stands alone. A pair of them is as good as a field. */
export type MemberKind = "field" | "getter" | "setter" | "method";

/** What one decorator said about one member, unchecked. */
export interface MemberRecord {
  readonly decorator: "@Prop" | "@EnumLike" | "@MapKey";
  /** Undefined for a constructor parameter. */
  readonly member: string | symbol | undefined;
  readonly isStatic: boolean;
  readonly access?: PrivateAccess;
  /** What the member was when it was decorated, if the decorator could see that. */
  readonly kind?: MemberKind;
  /** Sorts members into the order of the source. */
  readonly position: number;
  readonly key?: string;
  readonly type?: TypeLike;
  readonly options?: PropOptions;
}

/** What the decorators of one class said, unchecked and without what it inherits. */
export interface ClassRecord {
  readonly members: MemberRecord[];
  objectLike?: ObjectOptions<unknown>;
  enumLike?: true;
  mapKey?: KeyConversion<unknown>;
  /** Set with either of those. The decorator brings both, so that only its users bundle them. */
  scalarTypeOf?: (type: Class<object>) => Type;
  scalarRules?: ScalarRules;
}

/** The mistakes that only `@EnumLike()` and `@MapKey` classes can have. */
export interface ScalarRules {
  readonly ofClass: (record: ClassRecord) => Problem[];
  readonly ofFieldlessHeir: (heir: Class, ancestor: Class) => Problem;
}

interface Registry {
  /** By constructor for legacy decorators; standard ones see only a metadata object. */
  readonly records: WeakMap<object, ClassRecord>;
  /** The classes whose models are built, and would miss a later decorator. */
  readonly sealed: WeakSet<object>;
  positions: number;
}

/** One value for all copies of the library in this realm. */
export function shared<T>(name: string, create: () => T): T {
  const key = Symbol.for(`classlike.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create() });
  return Reflect.get(globalThis, key) as T;
}

// tsc gives standard decorators no metadata object unless this symbol exists. esbuild and swc
// fall back to the same registered symbol.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata"));

const registry = shared<Registry>("registry", () => ({
  records: new WeakMap(),
  sealed: new WeakSet(),
  positions: 0,
}));

export function nextPosition(): number {
  return registry.positions++;
}

export function seal(type: Class): void {
  registry.sealed.add(type);
}

export function recordFor(owner: object): ClassRecord {
  if (registry.sealed.has(owner)) {
    const problem = "A decorator was applied after the class was first mapped.";
    const fix = "Finish decorating the class before using it.";
    throw new DefinitionError([{ where: nameOf(owner as Class), problem, fix }]);
  }
  let record = registry.records.get(owner);
  if (!record) registry.records.set(owner, (record = { members: [] }));
  return record;
}

export function ownRecordOf(type: Class): ClassRecord | undefined {
  const metadata = Object.getOwnPropertyDescriptor(type, METADATA)?.value as object | undefined;
  const standard = metadata && registry.records.get(metadata);
  const legacy = registry.records.get(type);
  if (!standard || !legacy) return standard ?? legacy;
  return { ...standard, ...legacy, members: [...standard.members, ...legacy.members] };
}

/** A class and its ancestors, oldest first. swc does not chain metadata, so constructors lead. */
export function lineageOf(type: Class): Class[] {
  const parent: unknown = Object.getPrototypeOf(type);
  const isRoot = typeof parent !== "function" || !Object.hasOwn(parent, "prototype");
  return isRoot ? [type] : [...lineageOf(parent), type];
}

/** The type that the compiler emitted for a member, under `emitDecoratorMetadata`. */
export function designTypeOf(owner: Class, member: string): unknown {
  return Reflect.getOwnMetadata("design:type", owner.prototype as object, member);
}
