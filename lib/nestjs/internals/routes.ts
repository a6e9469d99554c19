// What Nest's decorators record about a handler. `Reflector` reads metadata, but Nest publishes
// neither the keys nor the form of the values.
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
import type { Class } from "../../model/type.js";
import { metadata, type MetadataEntry, putMetadata } from "./metadata.js";

export type Transport = "http" | "rpc" | "ws" | "graphql";

/** Where an argument comes from. A message's payload and a resolver's arguments count as a body. */
export type Source = "body" | "query" | "param" | "headers" | "host" | "custom";

/** A parameter to which Nest gives a part of the request. */
export interface Parameter {
  readonly index: number;
  readonly source: Source;
  /** The `x` of `@Query("x")`. */
  readonly name: string | undefined;
  /** The class that the compiler recorded. */
  readonly metatype: unknown;
  readonly pipes: readonly unknown[];
  /** From Nest 12, a Standard Schema. */
  readonly schema: unknown;
  /** It has no decorator, and gets the payload by its position. */
  readonly isImplicit?: boolean;
}

/** What a parameter decorator records, under the key `kind:index`. */
interface RecordedParameter {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: unknown[];
  readonly schema?: unknown;
}

// The last three keys are defined by packages that may not be installed.
const TRANSPORTS = new Map<Transport, string>([
  ["http", PATH_METADATA],
  ["rpc", "microservices:pattern"],
  ["ws", "websockets:message_mapping"],
  ["graphql", "graphql:resolver_type"],
]);

const HTTP_SOURCES = new Map<number, Source>([
  [RouteParamtypes.BODY, "body"],
  [RouteParamtypes.QUERY, "query"],
  [RouteParamtypes.PARAM, "param"],
  [RouteParamtypes.HEADERS, "headers"],
  [RouteParamtypes.HOST, "host"],
]);
const PAYLOAD_POSITIONS: Partial<Record<Transport, number>> = { rpc: 0, ws: 1 };
const GRPC = 4;
const RESPONDERS: number[] = [RouteParamtypes.RESPONSE, RouteParamtypes.NEXT];

export function transportsOf(method: object): Transport[] {
  return [...TRANSPORTS].flatMap(([name, key]) => (Reflect.hasMetadata(key, method) ? name : []));
}

export function parametersOf(owner: Class<object>, key: string, method: object): Parameter[] {
  const types = paramTypesOf(owner.prototype as object, key);
  const all = recordedParameters(owner, key);
  if (all.length === 0) return implicitPayloadOf(method, types);

  const isHttp = transportsOf(method).includes("http");
  const parameters = all.flatMap(([kind, recorded]) => {
    const { index, data, pipes = [], schema } = recorded;
    const source = Number.isNaN(kind) ? "custom" : HTTP_SOURCES.get(kind);
    // Other transports give the remaining numbers meanings of their own.
    if (!source || !(isHttp || source === "body" || source === "custom")) return [];
    const name = typeof data === "string" && data !== "" ? data : undefined;
    return { index, source, name, metatype: types[index], pipes, schema };
  });
  return parameters.toSorted((a, b) => a.index - b.index);
}

/** A gRPC method is left out, since its protocol has checked the payload. */
function implicitPayloadOf(method: object, types: readonly unknown[]): Parameter[] {
  const [transport] = transportsOf(method);
  const index = transport && PAYLOAD_POSITIONS[transport];
  const isGrpc = metadata("microservices:transport", method) === GRPC;
  if (index === undefined || index >= types.length || isGrpc) return [];
  const unnamed = { name: undefined, pipes: [], schema: undefined };
  return [{ ...unnamed, index, source: "body", metatype: types[index], isImplicit: true }];
}

function recordedParameters(owner: Class<object>, key: string): [number, RecordedParameter][] {
  const recorded = metadata<Record<string, RecordedParameter>>(ROUTE_ARGS_METADATA, owner, key);
  return Object.entries(recorded ?? {}).map(([id, each]) => [Number(id.split(":")[0]), each]);
}

function paramTypesOf(prototype: object, key: string): unknown[] {
  return metadata(PARAMTYPES_METADATA, prototype, key) ?? [];
}

/** A method's recorded classes with some replaced. They are all that a pipe or Swagger is told. */
export function withParamTypes(
  prototype: object,
  key: string,
  replacements: readonly (readonly [index: number, type: unknown])[],
): MetadataEntry {
  const value = [...paramTypesOf(prototype, key)];
  for (const [index, type] of replacements) value[index] = type;
  return { key: PARAMTYPES_METADATA, value, target: prototype, member: key };
}

export function returnTypeOf(owner: Class<object>, key: string): unknown {
  return metadata("design:returntype", owner.prototype as object, key);
}

export function sendsEvents(method: object): boolean {
  return Boolean(metadata(SSE_METADATA, method));
}

/** False where the result names a redirect, fills a template, or is dropped for `@Res()`. */
export function sendsResult(owner: Class<object>, key: string, method: object): boolean {
  if (sendsEvents(method)) return true;
  const respondsItself =
    recordedParameters(owner, key).some(([kind]) => RESPONDERS.includes(kind)) &&
    !metadata(RESPONSE_PASSTHROUGH_METADATA, owner, key);
  return !(
    respondsItself ||
    metadata(REDIRECT_METADATA, method) ||
    metadata(RENDER_METADATA, method)
  );
}

export function successStatusOf(method: object): number {
  const isPost = metadata(METHOD_METADATA, method) === RequestMethod.POST;
  return metadata(HTTP_CODE_METADATA, method) ?? (isPost ? HttpStatus.CREATED : HttpStatus.OK);
}

/** The classes and instances that `@UsePipes` gave to a class or a method. */
export function pipesOn(target: object): unknown[] {
  return metadata(PIPES_METADATA, target) ?? [];
}

/** The same for `@UseInterceptors`, outermost first. */
export function interceptorsOn(target: object): unknown[] {
  return metadata(INTERCEPTORS_METADATA, target) ?? [];
}

/** `@UseInterceptors` can only append, and decorators further up append after it. */
export function makeInnermost(method: object, interceptor: object): void {
  const others = interceptorsOn(method).filter((each) => each !== interceptor);
  putMetadata({ key: INTERCEPTORS_METADATA, value: [...others, interceptor], target: method });
}
