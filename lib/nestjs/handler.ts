import { HttpStatus, RequestMethod } from "@nestjs/common";
import {
  HTTP_CODE_METADATA,
  INTERCEPTORS_METADATA,
  METHOD_METADATA,
  PARAMTYPES_METADATA,
  PATH_METADATA,
  PIPES_METADATA,
  REDIRECT_METADATA,
  RENDER_METADATA,
  RESPONSE_PASSTHROUGH_METADATA,
  ROUTE_ARGS_METADATA,
  SSE_METADATA,
} from "@nestjs/common/constants.js";
import { RouteParamtypes } from "@nestjs/common/enums/route-paramtypes.enum.js";
import { MetadataScanner, type ModulesContainer } from "@nestjs/core";
import { type Class, isClass, nameOf } from "../model/type.js";
import {
  type ArgumentType,
  argumentTypeOf,
  isMappedClass,
  type ResponseType,
  responseTypeOf,
} from "./declarations.js";

/** Where an argument comes from. The payload of a message counts as a body. */
export type Source = "body" | "query" | "param";

export interface MappedArgument extends ArgumentType {
  readonly index: number;
  readonly source: Source;
  /** The `x` of `@Query("x")`. */
  readonly name: string | undefined;
}

/** What a parameter decorator of Nest records, under the key `kind:index`. */
interface Parameter {
  readonly index: number;
  readonly data?: string;
  readonly pipes?: unknown[];
  readonly schema?: unknown;
}

// @nestjs/microservices defines this key, and may not be installed.
const PATTERN_METADATA = "microservices:pattern";

const SOURCES = new Map<number, Source>([
  [RouteParamtypes.BODY, "body"],
  [RouteParamtypes.QUERY, "query"],
  [RouteParamtypes.PARAM, "param"],
]);
const RESPONDERS: number[] = [RouteParamtypes.RESPONSE, RouteParamtypes.NEXT];

/** A method of a controller, as its decorators describe it. */
export class Handler {
  /** As in "PokemonController.create". */
  readonly name: string;
  readonly paramTypes: readonly unknown[];
  readonly arguments: readonly MappedArgument[];
  /** What `@JsonResponse` declares. */
  readonly response: ResponseType | undefined;
  /** The compiler's return type, if it is a mapped class. */
  readonly returnedClass: Class<object> | undefined;
  readonly sendsEvents: boolean;
  /** False where the result names a redirect, fills a template, or is dropped for `@Res()`. */
  readonly sendsResult: boolean;
  readonly #parameters: readonly (Parameter & { readonly kind: number })[];

  constructor(
    readonly controller: Class<object>,
    readonly key: string,
    readonly method: object,
  ) {
    const recorded = metadata<Record<string, Parameter>>(ROUTE_ARGS_METADATA, controller, key);
    this.#parameters = Object.entries(recorded ?? {}).map(([id, parameter]) => ({
      ...parameter,
      kind: Number(id.split(":")[0]),
    }));
    this.name = `${nameOf(controller)}.${key}`;
    this.paramTypes = metadata(PARAMTYPES_METADATA, controller.prototype as object, key) ?? [];
    this.arguments = this.#parameters.flatMap(({ kind, index, data, schema }) => {
      const [source, type] = [SOURCES.get(kind), argumentTypeOf(this.paramTypes[index], schema)];
      return source && type ? { ...type, index, source, name: data } : [];
    });

    const returned = metadata("design:returntype", controller.prototype as object, key);
    const respondsItself =
      this.#parameters.some(({ kind }) => RESPONDERS.includes(kind)) &&
      !metadata(RESPONSE_PASSTHROUGH_METADATA, controller, key);
    this.response = responseTypeOf(controller.prototype as object, key, method);
    this.returnedClass = isMappedClass(returned) ? returned : undefined;
    this.sendsEvents = Boolean(metadata(SSE_METADATA, method));
    this.sendsResult =
      this.sendsEvents ||
      !(respondsItself || metadata(REDIRECT_METADATA, method) || metadata(RENDER_METADATA, method));
  }

  /** Whether a body, a query or all parameters may be meant as a class that nothing records. */
  get lacksTypes(): boolean {
    return this.#parameters.some(
      ({ kind, index, data, schema }) =>
        SOURCES.has(kind) && (this.paramTypes[index] ?? data ?? schema) === undefined,
    );
  }

  get successStatus(): number {
    const isPost = metadata(METHOD_METADATA, this.method) === RequestMethod.POST;
    const usual = isPost ? HttpStatus.CREATED : HttpStatus.OK;
    return metadata(HTTP_CODE_METADATA, this.method) ?? usual;
  }

  /** Classes and instances, from the controller, the method and its parameters. */
  get pipes(): unknown[] {
    const onParameters = this.#parameters.flatMap(({ pipes = [] }) => pipes);
    return [...this.#enhancers(PIPES_METADATA), ...onParameters];
  }

  /** Classes and instances, outermost first. */
  get interceptors(): unknown[] {
    return this.#enhancers(INTERCEPTORS_METADATA);
  }

  #enhancers(key: string): unknown[] {
    return [this.controller, this.method].flatMap((owner) => metadata<unknown[]>(key, owner) ?? []);
  }
}

/** The methods of a controller that answer a route or a message. */
export function handlersOf(controller: Class<object>): Handler[] {
  const prototype = controller.prototype as Record<string, object>;
  return new MetadataScanner().getAllMethodNames(prototype).flatMap((key) => {
    const method = prototype[key] as object;
    const answers = [PATH_METADATA, PATTERN_METADATA].some((each) =>
      Reflect.hasMetadata(each, method),
    );
    return answers ? new Handler(controller, key, method) : [];
  });
}

export function handlersIn(modules: ModulesContainer): Handler[] {
  return [...modules.values()]
    .flatMap(({ controllers }) => [...controllers.keys()] as unknown[])
    .filter(isClass)
    .flatMap(handlersOf);
}

/** `Reflect.getMetadata`, with the type that the key is known to hold. */
export function metadata<T>(key: string, target: object, member?: string): T | undefined {
  return Reflect.getMetadata(key, target, member as string) as T | undefined;
}
