// Classes that have not moved to `@Prop`, and that are made of one which has, or hold one.
import { foreignMapperOf } from "../../model/foreign.js";
import { type Class, isClass, nameOf } from "../../model/type.js";
import { isBuiltIn } from "../../types/classes.js";
import { isMappedClass } from "../declarations.js";
import { classesNamedBy, type TransformerStorage } from "../internals/class-transformer.js";
import { membersWithRules } from "../internals/class-validator.js";
import { nestDerivationOf } from "../internals/mapped-types.js";
import { metadata } from "../internals/metadata.js";
import type { Finding } from "./finding.js";

/** What a handler does with a class. */
export type Verb = "takes" | "returns";

/** A class from Nest's `PartialType` or a sibling, made of a mapped class. */
export function findNestDerivation(type: unknown, verb: Verb, place?: string): Finding[] {
  const derivation = isClass(type) ? nestDerivationOf(type) : undefined;
  if (!derivation) return [];
  const { helper, sources } = derivation;
  const what = `${nameOf(type as Class)}${place ? ` in ${place}` : ""}`;
  const lost = `drops the @Prop of ${sources.map(nameOf).join(" and ")}`;
  const problem = `${verb} ${what}, from Nest's ${helper}, which ${lost}.`;
  const ours = helper === "DeepPartialType" ? "JsonMergePatch" : helper;
  return [{ problem, fix: `Write import { ${ours} } from "classlike/nestjs".` }];
}

/** The real class-transformer builds and writes a nested instance with no regard for `@Prop`. */
export function findMappedInside(
  type: Class,
  verb: Verb,
  transformer: TransformerStorage,
  seen = new Set<Class>(),
): Finding[] {
  if (seen.has(type) || foreignMapperOf(type)) return [];
  seen.add(type);
  return nestedTypesOf(type, transformer).flatMap(([member, nested]) => {
    const place = `${nameOf(type)}.${member}`;
    if (!isMappedClass(nested)) {
      const derived = findNestDerivation(nested, verb, place);
      return derived.length > 0 ? derived : findMappedInside(nested, verb, transformer, seen);
    }
    const fault = verb === "takes" ? "it is not checked" : "all its members are sent";
    return {
      problem: `${verb} ${nameOf(nested)} in ${place}, where ${fault}: ${nameOf(type)} has no @Prop.`,
      fix: `Put @Prop on all the fields of ${nameOf(type)}, and of each class that holds it.`,
    };
  });
}

export function isUserClass(type: unknown): type is Class {
  return isClass(type) && !isBuiltIn(type);
}

function nestedTypesOf(type: Class, transformer: TransformerStorage): [string, Class][] {
  const entries = transformer.entriesOf(type);
  const members = [...membersWithRules(type), ...entries.flatMap((it) => it.propertyName ?? [])];
  return [...new Set(members)].flatMap((member) => {
    const stated = entries.filter((it) => it.propertyName === member).flatMap(classesNamedBy);
    const recorded = metadata("design:type", type.prototype as object, member);
    const nested = stated.length > 0 ? stated : [recorded];
    return nested.filter(isUserClass).map((each): [string, Class] => [member, each]);
  });
}
