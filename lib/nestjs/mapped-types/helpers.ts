import { type Class, type Fields, isClass, isThunk, nameOf } from "../../model/type.js";
import { isMappedClass } from "../declarations.js";
import { skipRules } from "../internals/class-validator.js";
import { deriveClass } from "./derive.js";

/** A class that `PartialType` or a sibling has made. It can be extended, and used as a type. */
export interface DerivedClass<T> {
  new (): T;
  readonly prototype: T;
}

/** Options of `PartialType`. */
export interface PartialTypeOptions {
  /** Whether class-validator's rules skip null, as they do an absent value. Default true. */
  readonly skipNullProperties?: boolean;
}

/** What the instances of all these classes have together. */
export type InstanceOfAll<Classes> = Classes extends readonly [Class<infer First>, ...infer Rest]
  ? First & InstanceOfAll<Rest>
  : unknown;

/** A class with the same fields, all optional. It has no defaults, and no key for what is absent. */
export function PartialType<T extends object>(
  type: abstract new (...args: never) => T,
  { skipNullProperties = true }: PartialTypeOptions = {},
): DerivedClass<Partial<Fields<T>>> {
  assertClasses("PartialType", [type]);
  // The keys of a flattened class are this class's own, and so each is optional too.
  const partialOf = (inner: unknown): unknown => {
    if (isThunk(inner)) return () => partialOf(inner());
    return isMappedClass(inner) ? PartialType(inner as never, { skipNullProperties }) : inner;
  };
  const derived = deriveClass({
    name: `Partial${nameOf(type)}`,
    sources: [type],
    isPartial: true,
    retype: (field) => (field.options.flatten ? (partialOf(field.type) as Class) : field.type),
  });
  skipRules(derived, (value) => value === undefined || (value === null && skipNullProperties));
  return derived;
}

/** A class with just these fields, and their defaults. */
export function PickType<T extends object, Member extends keyof T>(
  type: abstract new (...args: never) => T,
  members: readonly Member[],
): DerivedClass<Fields<Pick<T, Member>>> {
  return select("Pick", type, members) as never;
}

/** A class with all but these fields, and their defaults. */
export function OmitType<T extends object, Member extends keyof T>(
  type: abstract new (...args: never) => T,
  members: readonly Member[],
): DerivedClass<Fields<Omit<T, Member>>> {
  return select("Omit", type, members) as never;
}

/** A class with the fields of all these. Of two with one member, the later one counts. */
export function IntersectionType<Classes extends (abstract new (...args: never) => object)[]>(
  ...types: Classes
): DerivedClass<Fields<InstanceOfAll<Classes>>> {
  assertClasses("IntersectionType", types);
  return deriveClass({
    name: `Intersection${types.map(nameOf).join("")}`,
    sources: types,
  }) as never;
}

function select(operation: "Pick" | "Omit", type: Class<object>, members: readonly PropertyKey[]) {
  assertClasses(`${operation}Type`, [type]);
  const named = members.map(String);
  const suffix = named.map((member) => member.charAt(0).toUpperCase() + member.slice(1)).join("");
  return deriveClass({
    name: `${operation}${nameOf(type)}${suffix}`,
    sources: [type],
    keeps: (member) => named.includes(member) === (operation === "Pick"),
  });
}

function assertClasses(owner: string, types: readonly unknown[]): void {
  if (types.every(isClass)) return;
  throw new TypeError(
    `${owner} needs a class. One is undefined while modules import each other in a circle.`,
  );
}
