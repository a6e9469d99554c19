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
import type { HttpRequest, HttpResponse } from "./internals/platform.js";
import { makeInnermost } from "./internals/routes.js";
import { takeOverSerializeOptions } from "./internals/serializer.js";
import { BadInputException } from "./request/bad-input.js";
import { handleFrom, type Origin, originFinder } from "./request/origin.js";
import { isJsonMapperPipe } from "./request/pipe.js";
import { mapExceptions } from "./response/exceptions.js";
import { BodyWriter } from "./response/http.js";
import { innermostInterceptor, replies } from "./response/innermost.js";
import { Reply } from "./response/reply.js";
import { Route } from "./response/route.js";

/** A route, and what this interceptor has to do on it. */
interface Duties {
  readonly route: Route;
  readonly originOf: (request: HttpRequest) => Origin | undefined;
  /** None if an interceptor is further out, since that would take text for a string. */
  readonly bodyWriter: BodyWriter | undefined;
  /** Whether a decorator names the pipe, and the interceptor, as a gateway or a resolver must. */
  readonly namesPipe: boolean;
  readonly namesInterceptor: boolean;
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
    mapper: JsonMapper,
    config: ApplicationConfig,
    adapterHost: HttpAdapterHost,
    modules: ModulesContainer,
  );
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
    if (kind !== "rpc" && !duties.namesInterceptor) {
      return mapExceptions(handleFrom(origin, next), this.mapper);
    }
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

    const { originOf, bodyWriter } = duties;
    return reply.pipe(handleFrom(originOf(request), next), (value) =>
      bodyWriter ? bodyWriter.write(value, reply, request, response) : reply.toJSON(value),
    );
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
    const duties = {
      route: new Route(
        this.mapper,
        handler,
        chain.filter((each) => !isOwnInterceptor(each)),
      ),
      originOf: originFinder(handler.arguments),
      bodyWriter: isOwnInterceptor(chain[0])
        ? new BodyWriter(this.adapterHost.httpAdapter)
        : undefined,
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

function isOwnInterceptor(interceptor: unknown): boolean {
  return interceptor === innermostInterceptor || isJsonMapperInterceptor(interceptor);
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
