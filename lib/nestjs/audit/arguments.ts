// Arguments that the mapper does not read: does anything else check them?
import { quote } from "../../json/quote.js";
import { foreignMapperOf } from "../../model/foreign.js";
import { type Class, isClass, nameOf } from "../../model/type.js";
import { isBuiltIn } from "../../types/classes.js";
import { isMappedClass } from "../declarations.js";
import type { TransformerStorage } from "../internals/class-transformer.js";
import { membersWithRules } from "../internals/class-validator.js";
import { nestDerivationOf } from "../internals/mapped-types.js";
import type { Parameter, Source, Transport } from "../internals/routes.js";
import { expectedTypeOf, validatesCustomArguments } from "../internals/validation-pipe.js";
import type { Finding } from "./finding.js";
import type { ArgumentPipes } from "./pipes.js";

export interface UnmappedArgument {
  readonly parameter: Parameter;
  readonly transport: Transport;
  readonly pipes: ArgumentPipes;
  readonly transformer: TransformerStorage;
}

const DECORATORS: Record<Source, string> = {
  body: "Body",
  query: "Query",
  param: "Param",
  headers: "Headers",
  host: "HostParam",
  custom: "",
};
const BODY_DECORATORS = { http: "Body", rpc: "Payload", ws: "MessageBody", graphql: "Args" };

/** How a built-in class is written as a type, where its name will not do. */
const SPELLINGS = new Map<unknown, string>([
  [Number, "t.number()"],
  [Map, "t.map(K, V)"],
  [Set, "t.set(X)"],
]);

export function findUnchecked(argument: UnmappedArgument): Finding[] {
  const { parameter, transport, pipes } = argument;
  const { source, metatype, schema } = parameter;
  if (source === "custom") return ofCustom(argument);
  if (source === "headers" || source === "host") return ofUnpiped(argument);
  if (schema !== undefined) {
    if (pipes.hasSchemaPipe || pipes.hasOwnCheck) return [];
    const fix = `Add a StandardSchemaValidationPipe, or write ${declaration(argument, "X")}.`;
    return [unchecked(argument, "with a schema and no pipe for it", fix)];
  }

  const type = pipes.itemType ?? pipes.validation.map(expectedTypeOf).find(Boolean) ?? metatype;
  const derived = findNestDerivation(type, "takes");
  if (derived.length > 0) return derived;
  // A pipe that Nest builds, or a global one, has named it and maps it.
  if (isMappedClass(type)) return [];
  // GraphQL checks its arguments against its own schema.
  if (pipes.hasOwnCheck || transport === "graphql" || isRaw(type)) return [];
  if (pipes.itemType && isBuiltIn(type)) return [];
  return isUserClass(type) ? ofClass(argument, type) : ofVagueType(argument, type);
}

/** A class from Nest's `PartialType` or a sibling, made of a mapped class. */
export function findNestDerivation(type: unknown, verb: string): Finding[] {
  const derivation = isClass(type) ? nestDerivationOf(type) : undefined;
  if (!derivation) return [];
  const { helper, sources } = derivation;
  const lost = `drops the @Prop of ${sources.map(nameOf).join(" and ")}`;
  const problem = `${verb} ${nameOf(type as Class)}, from Nest's ${helper}, which ${lost}.`;
  const ours = helper === "DeepPartialType" ? "JsonMergePatch" : helper;
  return [{ problem, fix: `Write import { ${ours} } from "classlike/nestjs".` }];
}

function ofVagueType(argument: UnmappedArgument, type: unknown): Finding[] {
  const write = (example: string) => `Write ${declaration(argument, example)}`;
  if (type === Array) {
    return [
      unchecked(argument, "that is an array", `${write("[X]")}, with the type of its items.`),
    ];
  }
  if (type !== Object && isBuiltIn(type)) {
    const name = nameOf(type as Class);
    return [unchecked(argument, `of type ${name}`, `${write(SPELLINGS.get(type) ?? name)}.`)];
  }

  const { source, name } = argument.parameter;
  if (type === undefined) {
    // Nothing tells it from a single string, which is what most such arguments are.
    if (name) return [];
    const fix = `Compile with emitDecoratorMetadata, or write ${declaration(argument, "X")}.`;
    return [unchecked(argument, "with no recorded type", fix)];
  }
  if (source === "param" && name) return [];
  const what = "that is an interface, a union, an `import type`, any or unknown";
  const fix =
    `${write("X")}, with { optional: true } if it may be absent. ` +
    `If it is meant to be raw, write ${declaration(argument, "t.json()")}.`;
  return [unchecked(argument, what, fix)];
}

function ofClass(argument: UnmappedArgument, type: Class): Finding[] {
  const { mayRunRules } = argument.pipes;
  const name = nameOf(type);
  // Libraries such as nestjs-zod put a schema on the class, for a global pipe of their own.
  if (mayRunRules && "schema" in type) return [];
  if (membersWithRules(type).length === 0) {
    const what = `of class ${name}, with no @Prop and no rule`;
    return [unchecked(argument, what, `Put @Prop on the fields of ${name}.`)];
  }
  if (!mayRunRules) {
    const what = `of class ${name}, with rules and no ValidationPipe`;
    return [unchecked(argument, what, `Add a ValidationPipe, or put @Prop on its fields.`)];
  }
  return findMappedInside(type, argument.transformer, new Set());
}

/** The real class-transformer builds a nested instance with no regard for `@Prop`. */
function findMappedInside(
  type: Class,
  transformer: TransformerStorage,
  seen: Set<Class>,
): Finding[] {
  if (seen.has(type) || foreignMapperOf(type)) return [];
  seen.add(type);
  return nestedTypesOf(type, transformer).flatMap(([member, nested]) => {
    const place = `${nameOf(type)}.${member}`;
    if (!isMappedClass(nested)) {
      const derived = findNestDerivation(nested, `takes, in ${place},`);
      return derived.length > 0 ? derived : findMappedInside(nested, transformer, seen);
    }
    return {
      problem: `takes ${nameOf(nested)} in ${place}, where it is not checked: ${nameOf(type)} has no @Prop.`,
      fix: `Put @Prop on all the fields of ${nameOf(type)}, and of each class that holds it.`,
    };
  });
}

function nestedTypesOf(type: Class, transformer: TransformerStorage): [string, Class][] {
  const entries = transformer.entriesOf(type);
  const members = [...membersWithRules(type), ...entries.flatMap((it) => it.propertyName ?? [])];
  return [...new Set(members)].flatMap((member): [string, Class][] => {
    const stated = entries.find((it) => it.propertyName === member && it.typeFunction);
    const recorded: unknown = Reflect.getMetadata("design:type", type.prototype as object, member);
    const nested = orUndefined(stated?.typeFunction) ?? recorded;
    return isUserClass(nested) ? [[member, nested]] : [];
  });
}

/** The function of a `@Type` may need the data. */
function orUndefined(typeFunction: (() => unknown) | undefined): unknown {
  try {
    return typeFunction?.();
  } catch {
    return undefined;
  }
}

/** Nest gives headers and parts of the host to no pipe. */
function ofUnpiped(argument: UnmappedArgument): Finding[] {
  const { source, metatype } = argument.parameter;
  if (!isClass(metatype) || metatype === Object || metatype === Array || isRaw(metatype)) return [];
  const name = nameOf(metatype);
  const fix =
    source === "headers"
      ? `Write ${declaration(argument, name)}.`
      : `Take it as text, and read that with mapper.fromJSON(${name}, value, { coerce: true }).`;
  return [unchecked(argument, `of type ${name}`, fix)];
}

/** What a custom decorator gives is the server's own, unless a pipe is told otherwise. */
function ofCustom({ parameter, pipes }: UnmappedArgument): Finding[] {
  const isInput = pipes.validation.some(validatesCustomArguments);
  return isInput ? findNestDerivation(parameter.metatype, "takes") : [];
}

function isRaw(type: unknown): boolean {
  return (
    type === String ||
    type === Uint8Array ||
    (isClass(type) && type.prototype instanceof Uint8Array)
  );
}

function isUserClass(type: unknown): type is Class {
  return isClass(type) && !isBuiltIn(type) && !isRaw(type);
}

function unchecked(argument: UnmappedArgument, what: string, fix: string): Finding {
  const { parameter, transport } = argument;
  const { source, name } = parameter;
  const decorator = source === "body" ? BODY_DECORATORS[transport] : DECORATORS[source];
  const usage = `@${decorator}(${name ? quote(name) : ""})`;
  return { problem: `has a ${usage} ${what}, which is not checked.`, fix };
}

/** The decorator of ours that reads this argument as a type. */
function declaration({ parameter: { source, name } }: UnmappedArgument, type: string): string {
  if (!name) return `@Json${DECORATORS[source]}(${type})`;
  return source === "body"
    ? `@Body() of a class with @Prop(${quote(name)}, ${type})`
    : `@Json${DECORATORS[source]}(${quote(name)}, ${type})`;
}
