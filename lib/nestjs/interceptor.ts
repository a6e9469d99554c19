import {
  type CallHandler,
  Dependencies,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  Optional,
} from "@nestjs/common";
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { catchError, type Observable } from "rxjs";
import { JsonMapper } from "../mapper/mapper.js";
import { defaultMapper } from "./default-mapper.js";
import { Handler, handlersIn, handlersOf } from "./handler.js";
import { globalInterceptorsOf } from "./internals/container.js";
import { hasOwnSerializer, type HttpRequest, type HttpResponse } from "./internals/platform.js";
import { makeInnermost } from "./internals/routes.js";
import { takeOverSerializeOptions } from "./internals/serializer.js";
import { BadInputException } from "./request/bad-input.js";
import { handleFrom, type Origin, originFinder } from "./request/origin.js";
import { isJsonMapperPipe } from "./request/pipe.js";
import { innermostInterceptor, replies } from "./response/innermost.js";
import { mapItems } from "./response/iterables.js";
import { Reply } from "./response/reply.js";
import { Route } from "./response/route.js";

/** A route, and what this interceptor has to do on it. */
interface Duties {
  readonly route: Route;
  readonly originOf: (request: HttpRequest) => Origin | undefined;
  /** An interceptor further out would take text for a string, and quote it again. */
  readonly isOutermost: boolean;
  /** Whether a decorator names the pipe, and the interceptor, as a gateway or a resolver must. */
  readonly namesPipe: boolean;
  readonly namesInterceptor: boolean;
  /** Known from the first request. */
  hasOwnSerializer?: boolean;
}

const FOREIGN: Origin = { body: "foreign" };

/**
 * Writes the mapped instances in a result, and tells the pipe about forms and raw bodies.
 * `JsonMapperModule` applies it everywhere; without the module, give it to `@UseInterceptors`.
 */
export class JsonMapperInterceptor implements NestInterceptor {
  // By class first, since two of them may inherit one method.
  readonly #duties = new WeakMap<object, WeakMap<object, Duties>>();

  /** Nest calls this. */
  constructor(
    private readonly mapper: JsonMapper = defaultMapper(),
    private readonly config: ApplicationConfig,
    private readonly adapterHost: HttpAdapterHost,
    modules: ModulesContainer,
  ) {
    prepareHandlersIn(modules);
  }

  /** Nest calls this. */
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    // On a route that has this interceptor twice, the outer one does the work.
    if (replies.has(context)) return next.handle();
    const [kind, duties] = [context.getType<string>(), this.#dutiesOf(context)];
    if (kind === "http") return this.#interceptRequest(context, next, duties);

    const origin = kind === "rpc" || duties.namesPipe ? undefined : FOREIGN;
    if (kind !== "rpc" && !duties.namesInterceptor) return handleFrom(origin, next);
    const reply = new Reply(duties.route, kind);
    replies.set(context, reply);
    const results = reply.pipe(handleFrom(origin, next), (value) => reply.toJSON(value));
    return kind === "rpc" ? results.pipe(catchError(throwCause)) : results;
  }

  #interceptRequest(
    context: ExecutionContext,
    next: CallHandler<unknown>,
    duties: Duties,
  ): Observable<unknown> {
    const http = context.switchToHttp();
    const [request, response] = [http.getRequest<HttpRequest>(), http.getResponse<HttpResponse>()];
    const reply = new Reply(duties.route, "http", response);
    replies.set(context, reply);

    return reply.pipe(handleFrom(duties.originOf(request), next), (value) => {
      if (!duties.isOutermost) return reply.toJSON(value);
      if (duties.route.handler.sendsEvents) return reply.toText(value) ?? value;
      if (reply.isStreamed(value)) return this.#toLines(value, reply, response);
      if ((duties.hasOwnSerializer ??= hasOwnSerializer(request))) {
        const json = reply.toJSON(value);
        // Nest gives the platform nothing else to serialize.
        if (typeof json === "object" && json !== null) return json;
      }
      const text = reply.toText(value);
      if (text !== undefined) this.#label(response, "application/json; charset=utf-8");
      return text ?? value;
    });
  }

  #toLines(items: AsyncIterable<unknown>, reply: Reply, response: HttpResponse): unknown {
    return mapItems(items, (item) => {
      const text = reply.itemToText(item);
      if (text === undefined) return item;
      this.#label(response, "application/x-ndjson");
      return `${text}\n`;
    });
  }

  #label(response: HttpResponse, type: string): void {
    const adapter = this.adapterHost.httpAdapter;
    if (adapter.getHeader(response, "Content-Type") !== undefined) return;
    adapter.setHeader(response, "Content-Type", type);
  }

  #dutiesOf(context: ExecutionContext): Duties {
    const [owner, method] = [context.getClass<object>(), context.getHandler()];
    const byMethod = this.#duties.get(owner) ?? new WeakMap<object, Duties>();
    const known = byMethod.get(method);
    if (known) return known;

    const handler =
      handlersOf(owner).find((each) => each.method === method) ??
      new Handler(owner, method.name, method);
    const chain = [...globalInterceptorsOf(this.config), ...handler.interceptors];
    const isOurs = (each: unknown) =>
      each === innermostInterceptor || isJsonMapperInterceptor(each);
    const duties = {
      route: new Route(this.mapper, handler, chain.every(isOurs)),
      originOf: originFinder(handler.arguments),
      isOutermost: isOurs(chain[0]),
      namesPipe: handler.pipes.some(isJsonMapperPipe),
      namesInterceptor: handler.interceptors.some(isJsonMapperInterceptor),
    };
    this.#duties.set(owner, byMethod.set(method, duties));
    return duties;
  }
}

Injectable()(JsonMapperInterceptor);
Dependencies(
  JsonMapper,
  ApplicationConfig,
  HttpAdapterHost,
  ModulesContainer,
)(JsonMapperInterceptor);
Optional()(JsonMapperInterceptor, undefined, 0);

/** A class or an instance, as a decorator may have either. */
export function isJsonMapperInterceptor(interceptor: unknown): boolean {
  return interceptor === JsonMapperInterceptor || interceptor instanceof JsonMapperInterceptor;
}

const prepared = new WeakSet<ModulesContainer>();

/** Once for an application, though each of its modules may have an interceptor. */
function prepareHandlersIn(modules: ModulesContainer): void {
  if (prepared.has(modules)) return;
  prepared.add(modules);
  for (const handler of handlersIn(modules)) {
    makeInnermost(handler.method, innermostInterceptor);
    if (!handler.interceptors.some(isJsonMapperInterceptor)) continue;
    takeOverSerializeOptions(handler, "method");
  }
}

/** A microservice has no use for an HTTP exception. */
function throwCause(thrown: unknown): never {
  throw thrown instanceof BadInputException ? thrown.cause : thrown;
}
