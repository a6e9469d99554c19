import type { Mistake } from "../errors/definition-error.js";
import { quote } from "../json/quote.js";
import { isPlainJson } from "../json/value.js";
import type { FieldModel } from "./field-model.js";
import { NAMING } from "./naming.js";
import {
  findOptionProblems,
  FLAG,
  FUNCTION,
  oneOf,
  type OptionRules,
  type Problem,
  rule,
  TEXT,
  TEXT_LIST,
} from "./option-rules.js";
import type { ObjectOptions, PropOptions } from "./options.js";
import { type ClassRecord, lineageOf, type MemberRecord, ownRecordOf } from "./registry.js";
import type { Class } from "./type.js";

type Finding = Problem | undefined;

export const UNKNOWN_KEYS = oneOf("ignore", "reject", "keep");

const SOME_TEXTS = rule(
  "an array of at least one string",
  (value) => TEXT_LIST.accepts(value) && (value as unknown[]).length > 0,
);

const PROP_OPTIONS: OptionRules<PropOptions> = {
  optional: FLAG,
  aliases: TEXT_LIST,
  path: SOME_TEXTS,
  flatten: FLAG,
  nullAsAbsent: FLAG,
  readOnly: FLAG,
  writeOnly: FLAG,
  groups: SOME_TEXTS,
  description: TEXT,
  examples: rule(
    "an array of JSON values, as they stand on the wire",
    (value) => Array.isArray(value) && isPlainJson(value),
  ),
  deprecated: FLAG,
  message: rule(
    "a string or a function",
    (value) => TEXT.accepts(value) || FUNCTION.accepts(value),
  ),
};

const OBJECT_OPTIONS: OptionRules<ObjectOptions<unknown>> = {
  naming: NAMING,
  unknownKeys: UNKNOWN_KEYS,
  nullAsAbsent: FLAG,
  create: FUNCTION,
  check: FUNCTION,
  variants: FUNCTION,
};

/** Rules about the decorators on a class itself. */
export function findClassProblems(record: ClassRecord): Problem[] {
  return [
    ...(record.scalarRules?.ofClass(record) ?? []),
    ...findOptionProblems("@ObjectLike", record.objectLike ?? {}, OBJECT_OPTIONS),
  ];
}

/** Rules about where the decorators of members were put. */
export function findRecordProblems(className: string, record: ClassRecord): Mistake[] {
  return record.members.flatMap((entry) => {
    const where = `${className}.${String(entry.member ?? "constructor")}`;
    return [memberHasUsableName, staticMemberIsEnumValue, memberIsDeclaredOnce].flatMap((each) => {
      const finding = each(entry, record);
      return finding ? { where, ...finding } : [];
    });
  });
}

/** Rules about a field, once inheritance has had its say. */
export function findFieldProblems(field: FieldModel): Problem[] {
  const optionProblems = findOptionProblems("@Prop", field.options, PROP_OPTIONS);
  if (optionProblems.length > 0) return optionProblems;
  return [fieldIsNoMethod, fieldHasType, fieldHasOnePlace, fieldHasDirection].flatMap(
    (each) => each(field) ?? [],
  );
}

/** Rules about a class that has no fields. */
export function findFieldlessProblems(type: Class): Problem[] {
  const own = ownRecordOf(type);
  if (own?.scalarRules ?? own?.objectLike) return [];
  return lineageOf(type).flatMap(
    (ancestor) => ownRecordOf(ancestor)?.scalarRules?.ofFieldlessHeir(type, ancestor) ?? [],
  );
}

function memberHasUsableName({ member, decorator }: MemberRecord): Finding {
  if (member === undefined) {
    return {
      problem: `${decorator} is on a parameter.`,
      fix: "Put it on a field, and call the constructor from @ObjectLike({ create }).",
    };
  }
  if (typeof member === "string" && member !== "__proto__" && member !== "constructor") return;
  return {
    problem: "A member with this name cannot be mapped.",
    fix: 'Rename it; @Prop("key") can still give it any key.',
  };
}

function staticMemberIsEnumValue(entry: MemberRecord, { enumLike }: ClassRecord): Finding {
  if (!entry.isStatic || enumLike) return;
  return {
    problem: `${entry.decorator} is on a static member.`,
    fix: "Put @EnumLike() on the class if its static members are its values, or remove `static`.",
  };
}

function memberIsDeclaredOnce(entry: MemberRecord, { members }: ClassRecord): Finding {
  const bothGive = (part: "key" | "type", other: MemberRecord) =>
    entry[part] !== undefined && other[part] !== undefined;
  const rival = members
    .slice(0, members.indexOf(entry))
    .filter(({ member, isStatic }) => member === entry.member && isStatic === entry.isStatic)
    .find((other) => bothGive("type", other) || bothGive("key", other));
  if (!rival) return;
  return bothGive("type", rival)
    ? {
        problem: `Both ${rival.decorator} and ${entry.decorator} give the field a type.`,
        fix: "Keep one. Inside another type, write t.enum(E) or t.map(K, V).",
      }
    : {
        problem: "@Prop gives the field two keys.",
        fix: "Keep the current key, and list older ones under { aliases }.",
      };
}

function fieldIsNoMethod({ kind }: FieldModel): Finding {
  if (kind !== "method") return;
  return { problem: "A method cannot be mapped.", fix: "Make it a getter." };
}

function fieldHasType({ type, designType, key, member, kind }: FieldModel): Finding {
  if (type !== undefined || kind === "method") return;
  const line = (example: string) => `@Prop(${quote(key ?? member)}, ${example})`;
  switch (designType) {
    case Map:
      return {
        problem: "A Map needs the types of its keys and values.",
        fix: "Add @MapKey(String, Number), with the types that it holds.",
      };
    case Array:
      return {
        problem: "An array needs the type of its items.",
        fix: `Write ${line("[String]")}, with the type that it holds.`,
      };
    case Set:
      return {
        problem: "A Set needs the type of its items.",
        fix: `Write ${line("t.set(String)")}, with the type that it holds.`,
      };
    case undefined:
      return {
        problem:
          "The field has no type. The compiler emits one only with legacy decorators and " +
          "emitDecoratorMetadata, and never under esbuild or tsx.",
        fix: `Write ${line("String")} with the field's type, or ${line("() => Other")} for a class that is defined later or imported in a circle.`,
      };
    default:
      return {
        problem:
          "The compiler's type says too little, as it does for a union, an interface, " +
          "or a field with no annotation.",
        fix: `Write the field's type, such as ${line("Number")} or ${line("t.nullable(String)")}.`,
      };
  }
}

function fieldHasOnePlace({
  key,
  member,
  options: { path, flatten, aliases },
}: FieldModel): Finding {
  if (flatten && (path ?? aliases ?? (key !== undefined && key !== member))) {
    return {
      problem: "A flattened field has no key of its own, so it takes no key, path or aliases.",
      fix: "Remove them, or remove flatten.",
    };
  }
  if (!path || key === undefined || key === member || key === path.at(-1)) return;
  return {
    problem: `The key ${quote(key)} and the path both say where the value is.`,
    fix: "Remove the key; the path ends with it.",
  };
}

function fieldHasDirection({ kind, options: { readOnly, writeOnly } }: FieldModel): Finding {
  if (!(readOnly && (writeOnly || kind === "setter"))) return;
  return {
    problem: `The field is readOnly and ${writeOnly ? "writeOnly" : "has no getter"}, so it is never mapped.`,
    fix: "Keep one direction, or remove its decorator.",
  };
}
