import { FUNCTION, type Problem } from "./option-rules.js";
import { type ClassRecord, ownRecordOf, type ScalarRules } from "./registry.js";
import { type Class, nameOf } from "./type.js";

export const SCALAR_RULES: ScalarRules = {
  ofClass: (record) =>
    [classHasOneRole, keyClassConvertsBothWays].flatMap((each) => each(record) ?? []),
  ofFieldlessHeir: heirKeepsConversion,
};

function classHasOneRole({ objectLike, enumLike, mapKey }: ClassRecord): Problem | undefined {
  if (!enumLike || !(objectLike ?? mapKey)) return;
  return {
    problem: `@EnumLike() cannot be combined with ${mapKey ? "@MapKey" : "@ObjectLike"}.`,
    fix: "Keep one of them. An @EnumLike() class is a map key as it is.",
  };
}

function keyClassConvertsBothWays({ mapKey }: ClassRecord): Problem | undefined {
  if (!mapKey || (FUNCTION.accepts(mapKey.toKey) && FUNCTION.accepts(mapKey.fromKey))) return;
  return {
    problem: "@MapKey on a class needs two functions.",
    fix: "Write @MapKey({ toKey: (value) => …, fromKey: (key) => … }).",
  };
}

/** A class with no fields maps as `{}`, which would lose what its parent's conversion holds. */
function heirKeepsConversion(heir: Class, ancestor: Class): Problem {
  const decorator = ownRecordOf(ancestor)?.mapKey ? "@MapKey" : "@EnumLike()";
  return {
    problem: `It has no fields, and does not inherit the ${decorator} of ${nameOf(ancestor)}.`,
    fix: `Use ${nameOf(ancestor)} as the type, or decorate ${nameOf(heir)} too.`,
  };
}
