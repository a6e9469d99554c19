import { distinct } from "../collections.js";
import { unionOf, variantsOf, withoutNull } from "../model/build.js";
import type { Declaration, EnumType, StringType, TaggedType, TypeNode } from "../model/model.js";
import { classOf, partsOf, resolved } from "../model/traverse.js";
import { shadowedAmong } from "./shadowed.js";
import { propertyKey, quote, regExp } from "./text.js";
import { inReadingOrder } from "./variants.js";

/** What the module imports from classlike, and the helpers that it declares. */
export type Dependency =
  "ObjectLike" | "Prop" | "t" | "Infer" | "JsonValue" | "Type" | "Ref" | "nothing";

/** What a type is printed in. */
export interface Scope {
  nameOf(declaration: Declaration): string;
  /** Whether the declaration has not been run yet at this point of the module. */
  isPending(declaration: Declaration): boolean;
  /** Notes that the module needs it, and gives its name. */
  use(dependency: Dependency): string;
}

type Options = Readonly<Record<string, string | number | undefined>>;

export function objectLiteral(options: Options): string | undefined {
  const entries = Object.entries(options).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${typeof value === "number" ? quote(value) : value}`,
  );
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : undefined;
}

/**
 * The type as a decorator takes it.
 * @param asCall Prefer `t.array(X)` and `t.string()` to their short forms, which a constant cannot hold.
 */
export function expressionOf(type: TypeNode, scope: Scope, asCall = false): string {
  const inner = (part: TypeNode) => expressionOf(part, scope);
  const call = (name: string, ...args: (string | undefined)[]) =>
    `${scope.use("t")}.${name}(${args.filter((arg) => arg !== undefined).join(", ")})`;
  const shortOr = (short: string, name: string, options: string | undefined) =>
    options === undefined && !asCall ? short : call(name, options);
  const choiceOf = (variants: readonly TypeNode[]) => {
    const listed = inReadingOrder(variants).map(inner);
    if (countObjects(type) <= 1) return call("union", ...listed);
    const [best, shadowed] = [call("oneOf", ...listed), shadowedAmong(variants).map(inner)];
    return shadowed.length > 0 ? call("union", best, ...shadowed) : best;
  };

  switch (type.kind) {
    case "json":
      return call("json", "{ exact: true }");
    case "decimal":
    case "emptyObject":
      return call(type.kind);
    case "never":
      scope.use("t");
      return scope.use("nothing");
    case "null":
      return call("literal", "null");
    case "boolean":
      return "Boolean";
    case "bytes":
      return "Uint8Array";
    case "bigint":
      return call("bigint", '{ as: "number", strict: true }');
    case "dateTime":
      return shortOr("Date", "date", undefined);
    case "day":
      return call("date", '{ format: "date" }');
    case "string":
      return type.format
        ? call(type.format, optionsOf(type))
        : shortOr("String", "string", optionsOf(type));
    case "number":
      return shortOr("Number", "number", objectLiteral({ ...type.bounds }));
    case "integer":
      return call("int", objectLiteral({ ...type.bounds }));
    case "enum": {
      const values = type.values.map(quote).join(", ");
      if (type.values.length === 1 && !type.isOpen) return call("literal", values);
      return call("enum", `[${values}]`, type.isOpen ? "{ open: true }" : undefined);
    }
    case "array": {
      const options = objectLiteral({ ...type.lengths });
      return options || asCall ? call("array", inner(type.item), options) : `[${inner(type.item)}]`;
    }
    case "set":
    case "record":
      return call(type.kind, inner(type.item));
    case "map":
      return call("map", "String", inner(type.item));
    case "tuple":
      return call("tuple", ...type.items.map(inner));
    case "union":
      if (type.variants.some(({ kind }) => kind === "null"))
        return call("nullable", inner(withoutNull(type)));
      return choiceOf(type.variants);
    case "tagged": {
      const tagged = call("tagged", ...taggedArguments(type, inner));
      const untagged = unionOf(type.variants.map(([, variant]) => variant));
      return type.isTagOptional ? call("union", tagged, inner(untagged)) : tagged;
    }
    case "reference":
      return (scope.isPending(type.target) ? "() => " : "") + scope.nameOf(type.target);
  }
}

function optionsOf({ lengths, pattern }: StringType): string | undefined {
  return objectLiteral({ ...lengths, pattern: pattern && regExp(pattern) });
}

function taggedArguments(
  { key, variants, fallback }: TaggedType,
  inner: (type: TypeNode) => string,
) {
  const entries = variants.map(([tag, variant]) => {
    const [name, value] = [propertyKey(tag), inner(variant)];
    return name === value ? name : `${name}: ${value}`;
  });
  const options = objectLiteral({ tag: quote(key), fallback: fallback && inner(fallback) });
  return [`{ ${entries.join(", ")} }`, options];
}

/** `t.oneOf` weighs objects against each other, where `t.union` takes the first that fits. */
function countObjects(type: TypeNode): number {
  const meaning = resolved(type);
  if (meaning.kind === "union")
    return meaning.variants.reduce((sum, it) => sum + countObjects(it), 0);
  return Number(classOf(meaning) !== undefined || /^(?:tagged|record|map)$/.test(meaning.kind));
}

const ANNOTATIONS = {
  never: "never",
  null: "null",
  boolean: "boolean",
  emptyObject: "Record<string, never>",
  bigint: "bigint",
  decimal: "string",
  bytes: "Uint8Array",
  dateTime: "Date",
  day: "Date",
  string: "string",
  number: "number",
  integer: "number",
};

/**
 * The TypeScript type that it reads as.
 * @param isRecursive An alias may hold itself in an index signature, but not in a `Record`.
 */
export function annotationOf(type: TypeNode, scope: Scope, isRecursive = false): string {
  return alternativesOf(type, scope, isRecursive)
    .map((each, _, all) => (all.length > 1 && each.endsWith(" & {}") ? `(${each})` : each))
    .join(" | ");
}

function alternativesOf(type: TypeNode, scope: Scope, isRecursive: boolean): string[] {
  const inner = (part: TypeNode) => annotationOf(part, scope, isRecursive);
  switch (type.kind) {
    case "json":
      return [scope.use("JsonValue")];
    case "enum":
      return enumAlternatives(type);
    case "array": {
      const isUnion = alternativesOf(type.item, scope, isRecursive).length > 1;
      return [isUnion ? `(${inner(type.item)})[]` : `${inner(type.item)}[]`];
    }
    case "set":
      return [`Set<${inner(type.item)}>`];
    case "map":
      return [`Map<string, ${inner(type.item)}>`];
    case "record":
      return [
        isRecursive
          ? `{ [key: string]: ${inner(type.item)} }`
          : `Record<string, ${inner(type.item)}>`,
      ];
    case "tuple":
      return [`[${type.items.map(inner).join(", ")}]`];
    case "union":
    case "tagged":
      return distinct(partsOf(type).flatMap((part) => alternativesOf(part, scope, isRecursive)));
    case "reference":
      return [scope.nameOf(type.target)];
    default:
      return [ANNOTATIONS[type.kind]];
  }
}

/** `string & {}` takes any string, and still lets an editor offer the known ones. */
function enumAlternatives({ values, isOpen }: EnumType): string[] {
  const others = isOpen ? distinct(values.map((value) => typeof value)) : [];
  return [...values.map(quote), ...others.map((it) => (it === "boolean" ? it : `${it} & {}`))];
}

/** Under `emitDecoratorMetadata` the compiler evaluates a field's type, unless an alias hides it. */
export function mentionsPending(type: TypeNode, owner: Declaration, scope: Scope): boolean {
  const [only, second] = variantsOf(withoutNull(type));
  return (
    !second && only?.kind === "reference" && only.target !== owner && scope.isPending(only.target)
  );
}
