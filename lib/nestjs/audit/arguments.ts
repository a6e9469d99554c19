// Arguments that the mapper does not read: does anything else check them?
import { quote } from "../../json/quote.js";
import { type Class, isClass, nameOf } from "../../model/type.js";
import { isBuiltIn } from "../../types/classes.js";
import { isMappedClass } from "../declarations.js";
import type { TransformerStorage } from "../internals/class-transformer.js";
import { membersWithRules } from "../internals/class-validator.js";
import type { Parameter, Source, Transport } from "../internals/routes.js";
import { expectedTypeOf, validatesCustomArguments } from "../internals/validation-pipe.js";
import type { Finding } from "./finding.js";
import type { ArgumentPipes } from "./pipes.js";
import { findMappedInside, findNestDerivation, isUserClass } from "./unmoved.js";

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

function ofVagueType(argument: UnmappedArgument, type: unknown): Finding[] {
  const { source, name } = argument.parameter;
  // The compiler does not record the `?` of a parameter, and a declared argument is required.
  const orAbsent = source === "param" ? "" : ", with { optional: true } if it may be absent";
  const write = (example: string) => `Write ${declaration(argument, example)}${orAbsent}.`;
  if (type === Array) {
    const fix = `${write("[X]")} X is the type of its items.`;
    return [unchecked(argument, "that is an array", fix)];
  }
  if (type !== Object && isBuiltIn(type)) {
    const typeName = nameOf(type as Class);
    const fix = write(SPELLINGS.get(type) ?? typeName);
    return [unchecked(argument, `of type ${typeName}`, fix)];
  }

  if (type === undefined) {
    // Nothing tells it from a single string, which is what most such arguments are.
    if (name) return [];
    const fix = `Compile with emitDecoratorMetadata, or write ${declaration(argument, "X")}.`;
    return [unchecked(argument, "with no recorded type", fix)];
  }
  if (source === "param" && name) return [];
  const what = "that is an interface, a union, an `import type`, any or unknown";
  const ifRaw = `If it is meant to be raw, write ${usage(argument, "UncheckedPipe")}.`;
  return [unchecked(argument, what, `${write("X")} ${ifRaw}`)];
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
  return findMappedInside(type, "takes", argument.transformer);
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

function unchecked(argument: UnmappedArgument, what: string, fix: string): Finding {
  return { problem: `has a ${usage(argument)} ${what}, which is not checked.`, fix };
}

/** Nest's decorator for this argument. */
function usage({ parameter: { source, name }, transport }: UnmappedArgument, pipe = ""): string {
  const decorator = source === "body" ? BODY_DECORATORS[transport] : DECORATORS[source];
  return call(decorator, name, pipe);
}

/** The decorator of ours that reads this argument as a type. */
function declaration({ parameter: { source, name } }: UnmappedArgument, type: string): string {
  return call(`Json${DECORATORS[source]}`, name, type);
}

function call(decorator: string, name: string | undefined, last: string): string {
  return `@${decorator}(${[name && quote(name), last].filter(Boolean).join(", ")})`;
}
