import type { Codec } from "../codec/codec.js";
import { defineType, MISTAKEN, type Scope } from "../codec/scope.js";
import { describeChoices, describeText, describeValue } from "../errors/describe.js";
import { rounded } from "../json/number.js";
import { anyOf, oneOfValues } from "../json/schema.js";
import { getKey, isJsonObject } from "../json/value.js";
import { modelOf } from "../model/class-model.js";
import { ANYTHING, type OptionRules, rule } from "../model/option-rules.js";
import { type Class, describeGiven, isClass, nameOf, type Type } from "../model/type.js";
import { coerceToOneOf, isLiteral, type Literal } from "./literal.js";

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
}

interface Member {
  readonly name: string;
  readonly value: unknown;
  readonly wire: unknown;
}

const OPTIONS: OptionRules<EnumOptions<EnumSource>> = {
  names: rule(
    "true, or an object of strings",
    (value) =>
      value === true ||
      (isJsonObject(value) && Object.values(value).every((name) => typeof name === "string")),
  ),
  fallback: ANYTHING,
};

/** One of a fixed set of values. */
export function enumOf<const E extends EnumSource>(
  source: E,
  options: EnumOptions<E> = {},
): Type<EnumValue<E>> {
  return defineType((scope) => {
    if (!scope.checkOptions("t.enum", options, OPTIONS)) return MISTAKEN;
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
    const { names, fallback } = options as EnumOptions<Record<string, Literal>>;
    const members = found.map((member) => ({
      ...member,
      wire: names === true ? member.name : (getKey(names ?? {}, member.name) ?? member.wire),
    }));
    checkMembers(members, names === true ? [] : Object.keys(names ?? {}), fallback, scope);
    return enumCodec(isClass(source) ? nameOf(source) : "enum", members, fallback);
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

function enumCodec(name: string, members: Member[], fallback: unknown): Codec {
  const values = new Map(members.map(({ wire, value }) => [wire, value]));
  // Of two names for one value, the first is written.
  const wires = new Map(members.toReversed().map(({ wire, value }) => [value, wire]));
  const written = members.map(({ value }) => wires.get(value));
  const wireTypes = new Set(members.map(({ wire }) => typeof wire));
  const expectedWire = describeChoices([...values.keys()]);
  const expectedValue = members.every(({ value }) => isLiteral(value))
    ? describeChoices(members.map(({ value }) => value))
    : `a static member of ${name}`;

  return {
    name,
    describe({ direction }) {
      const known = oneOfValues([...(direction === "read" ? values.keys() : new Set(written))]);
      if (direction === "write" || fallback === undefined) return known;
      const unknowns = [...wireTypes].filter((type) => type !== "object").map((type) => ({ type }));
      return anyOf([known, ...unknowns]);
    },
    shape: { kind: "enum", values, wires },
    isKey: !values.has(null),
    isPrimitive: true,
    coerce: coerceToOneOf([...values.keys()]),
    read(json, walk) {
      const wire = rounded(json);
      const value = values.get(wire);
      if (value !== undefined) return value;
      // An API may add values; a value of another type is bad data.
      const isUnknownMember = typeof wire !== "object" && wireTypes.has(typeof wire);
      if (isUnknownMember && fallback !== undefined) return fallback;
      return walk.mismatch(expectedWire, json, "invalid_value");
    },
    write(value, walk) {
      const wire = wires.get(value);
      return wire === undefined ? walk.mismatch(expectedValue, value, "invalid_value") : wire;
    },
  };
}
