// What Express and Fastify do with a body. Nest's `HttpAdapter` covers little of this.
import type { AbstractHttpAdapter } from "@nestjs/core";
import { RouterResponseController } from "@nestjs/core/router/router-response-controller.js";

/** What the requests of Express and Fastify share, and what tells them apart. */
export interface HttpRequest {
  readonly url: string;
  readonly headers: Readonly<Record<string, string | undefined>>;
  readonly query: unknown;
  readonly body?: unknown;
  readonly rawBody?: Uint8Array;
  readonly app?: { get(setting: string): unknown };
}

export interface HttpResponse {
  readonly statusCode: number;
  getHeader(name: string): unknown;
}

interface FastifyRoute {
  readonly schema?: { readonly response?: unknown };
  readonly preSerialization?: readonly unknown[] | null;
}

interface Fastify {
  hasContentTypeParser(type: string): boolean;
  getDefaultJsonParser(onProto: "error", onConstructor: "error"): unknown;
}

/** Both adapters have this. Express takes a kind of parser, and Fastify a media type. */
interface ParsingAdapter {
  useBodyParser(kind: string, keepsRawBody: boolean, options: object, parser?: unknown): void;
}

const EXPRESS_SETTINGS = ["json replacer", "json spaces", "json escape"];

/** From version 12.7, Nest sends an async iterable item by item. */
export const nestStreamsIterables = "stream" in RouterResponseController.prototype;

/** The adapters of early Nest 10 cannot read a header. */
export function contentTypeOf(response: HttpResponse, adapter: AbstractHttpAdapter): unknown {
  if (typeof adapter.getHeader === "function") return adapter.getHeader(response, "Content-Type");
  return response.getHeader("Content-Type");
}

/** Whether the application has a say in how this route's JSON becomes text. Text would bypass it. */
export function hasOwnSerializer(request: HttpRequest): boolean {
  const route = bySymbol(request, "fastify.context") as FastifyRoute | undefined;
  if (!route) return EXPRESS_SETTINGS.some((name) => request.app?.get(name));
  const serializer = bySymbol(route, "fastify.replySerializerDefault");
  return Boolean(route.schema?.response ?? route.preSerialization?.length ?? serializer);
}

/** What Express would do to JSON, with the application's settings. Undefined under Fastify. */
export function expressSerializerOf({ app }: HttpRequest): ((json: unknown) => string) | undefined {
  if (!app) return undefined;
  const [replacer, spaces, escapes] = EXPRESS_SETTINGS.map((name) => app.get(name));
  const escape = (sign: string) => `\\u00${sign.charCodeAt(0).toString(16)}`;
  return (json) => {
    const text = JSON.stringify(json, replacer as undefined, spaces as undefined);
    return escapes ? text.replace(/[<>&]/g, escape) : text;
  };
}

function bySymbol(object: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(object).find((each) => each.description === description);
  return key && Reflect.get(object, key);
}

/** Both platforms parse `application/json` alone. Call this once Nest has added its own parsers. */
export function parseAsJson(adapter: AbstractHttpAdapter, type: string): void {
  const parsing = adapter as unknown as ParsingAdapter;
  if (adapter.getType() === "express") {
    parsing.useBodyParser("json", true, { type });
  } else if (adapter.getType() === "fastify") {
    const fastify = adapter.getInstance<Fastify>();
    if (fastify.hasContentTypeParser(type)) return;
    parsing.useBodyParser(type, true, {}, fastify.getDefaultJsonParser("error", "error"));
  }
}
