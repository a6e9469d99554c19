import { MetadataScanner, type ModulesContainer } from "@nestjs/core";
import { type Class, nameOf } from "../model/type.js";
import {
  type ArgumentType,
  argumentTypeOf,
  isMappedClass,
  type ResponseType,
  responseTypeOf,
} from "./declarations.js";
import { controllersIn, providerClassesIn } from "./internals/container.js";
import * as routes from "./internals/routes.js";
import { serializeOptionsOf } from "./internals/serializer.js";
import { expectedTypeOf, itemTypeOf, validationPipesIn } from "./internals/validation-pipe.js";

export type MappedArgument = routes.Parameter & ArgumentType;

/** A method that answers a route, a message or a query, as its decorators describe it. */
export class Handler {
  /** As in "PokemonController.create". */
  readonly name: string;
  readonly transports: readonly routes.Transport[];
  readonly parameters: readonly routes.Parameter[];
  /** The parameters that have a type of the mapper's. */
  readonly arguments: readonly MappedArgument[];
  /** What `@JsonResponse` declares. */
  readonly response: ResponseType | undefined;
  /** The `type` of `@SerializeOptions`, if it is a mapped class. */
  readonly serializedClass: Class<object> | undefined;
  /** The compiler's return type, if it is a mapped class. */
  readonly returnedClass: Class<object> | undefined;
  /** Those that the result is written with. */
  readonly groups: readonly string[] | undefined;
  readonly sendsEvents: boolean;
  readonly sendsResult: boolean;

  constructor(
    readonly owner: Class<object>,
    readonly key: string,
    readonly method: object,
  ) {
    this.name = `${nameOf(owner)}.${key}`;
    this.transports = routes.transportsOf(method);
    const isHttp = this.transports.includes("http");
    this.parameters = routes.parametersOf(owner, key, method);
    this.arguments = this.parameters.flatMap((parameter) => this.#mapped(parameter) ?? []);

    const { type: serialized, groups } = serializeOptionsOf(owner, method);
    const returned = routes.returnTypeOf(owner, key);
    this.response = responseTypeOf(owner.prototype as object, key, method);
    this.serializedClass = isMappedClass(serialized) ? serialized : undefined;
    this.returnedClass = isMappedClass(returned) ? returned : undefined;
    this.groups = this.response?.groups ?? groups;
    this.sendsEvents = routes.sendsEvents(method);
    this.sendsResult = !isHttp || routes.sendsResult(owner, key, method);
  }

  get successStatus(): number {
    return routes.successStatusOf(this.method);
  }

  /** Classes and instances, from the class, the method and its parameters. */
  get pipes(): unknown[] {
    return [...this.pipesFor(), ...this.parameters.flatMap(({ pipes }) => pipes)];
  }

  /** Those that one parameter passes after the global ones, in order. */
  pipesFor(parameter?: routes.Parameter): unknown[] {
    return [...[this.owner, this.method].flatMap(routes.pipesOn), ...(parameter?.pipes ?? [])];
  }

  /** Classes and instances, outermost first. */
  get interceptors(): unknown[] {
    return [this.owner, this.method].flatMap(routes.interceptorsOn);
  }

  #mapped(parameter: routes.Parameter): MappedArgument | undefined {
    const { source, metatype, schema } = parameter;
    const type = argumentTypeOf(metatype, schema);
    if (type?.isFromHeaders) return { ...parameter, ...type, source: "headers" };
    if (source !== "body" && source !== "query" && source !== "param") return undefined;
    const found = type ?? this.pipesFor(parameter).map(typeNamedBy).find(Boolean);
    return found && { ...parameter, ...found };
  }
}

/** Nest's pipes can be told a class that the compiler cannot record. */
function typeNamedBy(pipe: unknown): ArgumentType | undefined {
  const item = itemTypeOf(pipe);
  if (isMappedClass(item)) return { type: [item], isDeclared: false };
  const expected = validationPipesIn(pipe).map(expectedTypeOf).find(isMappedClass);
  return expected && { type: expected, isDeclared: false };
}

export function handlersOf(owner: Class<object>): Handler[] {
  const prototype = owner.prototype as Record<string, object>;
  return new MetadataScanner().getAllMethodNames(prototype).flatMap((key) => {
    const method = prototype[key] as object;
    return routes.transportsOf(method).length > 0 ? new Handler(owner, key, method) : [];
  });
}

/** Those of controllers, gateways and resolvers. */
export function handlersIn(modules: ModulesContainer): Handler[] {
  const ofProviders = providerClassesIn(modules).flatMap(handlersOf).filter(isOptIn);
  return [...controllersIn(modules).flatMap(handlersOf), ...ofProviders];
}

/** Gateways and resolvers are mapped only where a decorator asks for it. */
export function isOptIn({ transports }: Handler): boolean {
  return transports.includes("ws") || transports.includes("graphql");
}
