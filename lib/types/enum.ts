import { defineType, MISTAKEN, type Scope } from "../codec/scope.js";
import { describeChoices, describeText, describeValue } from "../errors/describe.js";
import { getKey, isJsonObject } from "../json/value.js";
import { modelOf } from "../model/class-model.js";
import { ANYTHING, FLAG, type OptionRules, rule } from "../model/option-rules.js";
import { type Class, describeGiven, isClass, nameOf, type Type } from "../model/type.js";
import { enumCodec, type Member } from "./enum-codec.js";
import { isLiteral, type Literal } from "./literal.js";

/** A TypeScript enum, a const object, an array of literals, or an `@EnumLike()` class. */
export type EnumSource = Readonly<Record<string, Literal>> | readonly Literal[] | Class;

/** The values of an enum. */
export type EnumValue<E> = E extends readonly (infer Item)[]
  ? Item
  : E extends Class<infer Instance>
    ? Instance
    : E[Exclude<keyof E, number>];

/** Options of `t.enum` and `@EnumLike`. */
export interface EnumOptions<E> {
  /**
   * What stands on the wire in place of the values. `true`: the members' names. An object: a wire
   * name for each member that it lists.
   */
  readonly names?:
    | true
    | Readonly<
        Partial<Record<E extends readonly (infer Item)[] ? Item & PropertyKey : keyof E, string>>
      >;
  /** The member that an unknown value reads as, for APIs that add values. */
  readonly fallback?: EnumValue<E>;
  /** An unknown value is kept as it came, and written back. */
  readonly open?: boolean;
  /** Makes the enum one shared definition of this name in schemas. */
  readonly title?: string;
}

/**
 * The values of an enum with the options `O`. If it is open, they include any other value of its
 * JSON type, spelled `string & {}` so that editors still offer the members.
 */
export type OpenEnumValue<E, O = { open: true }> =
  | EnumValue<E>
  | (O extends { open: false }
      ? never
      : O extends { names: true }
        ? string & {}
        : Widened<EnumValue<E> | (O extends { names: object } ? string : never)>);

/** The instances of an `@EnumLike()` class are strings on the wire. */
type Widened<Value> = Value extends number
  ? number & {}
  : Value extends boolean
    ? boolean
    : Value extends null
      ? never
      : string & {};

const OPTIONS: OptionRules<EnumOptions<EnumSource>> = {
  names: rule(
    "true, or an object of strings",
    (value) =>
      value === true ||
      (isJsonObject(value) && Object.values(value).every((name) => typeof name === "string")),
  ),
  fallback: ANYTHING,
  open: FLAG,
  title: rule("a name", (value) => typeof value === "string" && value !== ""),
};

/** One of a set of values that may grow. An unknown value is kept as it came. */
export function enumOf<
  const E extends EnumSource,
  const O extends EnumOptions<E> & { open: boolean },
>(source: E, options: O): Type<OpenEnumValue<E, O>>;
/** One of a fixed set of values. */
export function enumOf<const E extends EnumSource>(
  source: E,
  options?: EnumOptions<E>,
): Type<EnumValue<E>>;
export function enumOf(source: EnumSource, given: object = {}): Type {
  return defineType((scope) => {
    const options = scope.options("t.enum", given, OPTIONS);
    if (!options) return MISTAKEN;
    const found = membersOf(source);
    if (
      !found?.length ||
      !found.every(({ wire, value }) => isLiteral(wire) && value !== undefined)
    ) {
      return scope.mistake(
        `Expected an enum with members, got ${describeGiven(source)}.`,
        "Give an enum, a const object, an array of literals, or an @EnumLike() class with static " +
          "@Prop members. It must be defined before it is used.",
      );
    }
    const { names, fallback, open, title } = options as EnumOptions<Record<string, Literal>>;
    const members = found.map((member) => ({
      ...member,
      wire: names === true ? member.name : (getKey(names ?? {}, member.name) ?? member.wire),
    }));
    checkMembers(members, names === true ? [] : Object.keys(names ?? {}), fallback, scope);
    if (open && fallback !== undefined) {
      return scope.mistake(
        "The enum is open and has a fallback, which both say what an unknown value reads as.",
        "Keep open to write that value back, or fallback to replace it.",
      );
    }
    const name = isClass(source) ? nameOf(source) : (title ?? "enum");
    return enumCodec(name, members, {
      fallback,
      open,
      title,
      isForm: scope.profile.coerce === "form",
    });
  });
}

function membersOf(source: unknown): Member[] | undefined {
  if (isClass(source)) {
    return modelOf(source).enumValues?.map(([name, value]) => ({ name, value, wire: name }));
  }
  if (Array.isArray(source)) {
    return source.map((value: unknown) => ({ name: String(value), value, wire: value }));
  }
  if (!isJsonObject(source)) return undefined;
  // A numeric enum also maps each number back to its name.
  const isReverse = (name: string, value: unknown) =>
    typeof value === "string" &&
    typeof source[value] === "number" &&
    String(source[value]) === name;
  return Object.entries(source)
    .filter(([name, value]) => !isReverse(name, value))
    .map(([name, value]) => ({ name, value, wire: value }));
}

function checkMembers(members: Member[], renamed: string[], fallback: unknown, scope: Scope): void {
  const names = members.map(({ name }) => name);
  for (const unknown of renamed.filter((name) => !names.includes(name))) {
    scope.mistake(
      `The enum has no member ${describeText(unknown)}.`,
      `Name ${describeChoices(names)}.`,
    );
  }
  const owners = new Map<unknown, unknown>();
  for (const { wire, value } of members) {
    if (owners.has(wire) && owners.get(wire) !== value) {
      scope.mistake(
        `Two members of the enum are ${describeValue(wire)} on the wire.`,
        "Rename one.",
      );
    }
    owners.set(wire, value);
  }
  if (fallback !== undefined && !members.some(({ value }) => value === fallback)) {
    scope.mistake(
      `The fallback ${describeValue(fallback)} is not in the enum.`,
      "Add a member for it.",
    );
  }
}
