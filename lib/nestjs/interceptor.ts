import {
  type CallHandler,
  Dependencies,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
} from "@nestjs/common";
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { catchError, map, type Observable } from "rxjs";
import { JsonMapper } from "../mapper/mapper.js";
import { Handler, handlersOf } from "./handler.js";
import { BadInputException } from "./request/bad-input.js";
import { handleFrom, type HttpRequest, originOf } from "./request/origin.js";
import { besideHandler, replies, writeBesideHandlersIn } from "./response/beside-handler.js";
import { mapEventData } from "./response/events.js";
import { Reply } from "./response/reply.js";

/** A handler, and how this interceptor stands among the others around it. */
interface Route {
  readonly handler: Handler;
  readonly isOutermost: boolean;
  readonly isAlone: boolean;
}

/**
 * Writes the mapped instances in a result, and tells the pipe about forms and raw bodies.
 * `JsonMapperModule` applies it everywhere; without the module, give it to `@UseInterceptors`.
 */
export class JsonMapperInterceptor implements NestInterceptor {
  // By controller first, since two of them may inherit one method.
  readonly #routes = new WeakMap<object, WeakMap<object, Route>>();

  /** Nest calls this. */
  constructor(
    private readonly mapper: JsonMapper,
    private readonly config: ApplicationConfig,
    private readonly adapterHost: HttpAdapterHost,
    modules: ModulesContainer,
  ) {
    writeBesideHandlersIn(modules);
  }

  /** Nest calls this. */
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    // On a route that has this interceptor twice, the outer one does the work.
    if (replies.has(context)) return next.handle();
    switch (context.getType<string>()) {
      case "http":
        return this.#interceptRequest(context, next);
      case "rpc":
        return this.#interceptMessage(context, next);
      default:
        return handleFrom({ kind: "foreign" }, next);
    }
  }

  #interceptRequest(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const { handler, isOutermost, isAlone } = this.#routeOf(context);
    const http = context.switchToHttp();
    const reply = new Reply(this.mapper, handler, isAlone, http.getResponse());
    replies.set(context, reply);

    const readsBody = handler.arguments.some(({ source }) => source === "body");
    const results = handleFrom(
      readsBody ? originOf(http.getRequest<HttpRequest>()) : undefined,
      next,
    );
    if (!handler.sendsResult) return results;

    const write = (value: unknown) => {
      // An interceptor further out would take text for a string, and quote it again.
      if (!isOutermost) return reply.toJSON(value);
      const text = reply.toText(value);
      if (text !== undefined && !handler.sendsEvents) this.#labelAsJson(http.getResponse());
      return text ?? value;
    };
    return results.pipe(map(handler.sendsEvents ? (event) => mapEventData(event, write) : write));
  }

  #interceptMessage(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const { handler, isAlone } = this.#routeOf(context);
    const reply = new Reply(this.mapper, handler, isAlone);
    replies.set(context, reply);
    return handleFrom(undefined, next).pipe(
      map((value) => reply.toJSON(value)),
      catchError((thrown: unknown) => {
        throw thrown instanceof BadInputException ? thrown.cause : thrown;
      }),
    );
  }

  #labelAsJson(response: unknown): void {
    const adapter = this.adapterHost.httpAdapter;
    if (adapter.getHeader(response, "Content-Type") !== undefined) return;
    adapter.setHeader(response, "Content-Type", "application/json; charset=utf-8");
  }

  #routeOf(context: ExecutionContext): Route {
    const [controller, method] = [context.getClass<object>(), context.getHandler()];
    const routes = this.#routes.get(controller) ?? new WeakMap<object, Route>();
    const known = routes.get(method);
    if (known) return known;

    const handler =
      handlersOf(controller).find((each) => each.method === method) ??
      new Handler(controller, method.name, method);
    const chain = [
      ...this.config.getGlobalInterceptors(),
      ...this.config.getGlobalRequestInterceptors(),
      ...handler.interceptors,
    ];
    const route = { handler, isOutermost: isOurs(chain[0]), isAlone: chain.every(isOurs) };
    this.#routes.set(controller, routes.set(method, route));
    return route;
  }
}

Injectable()(JsonMapperInterceptor);
Dependencies(
  JsonMapper,
  ApplicationConfig,
  HttpAdapterHost,
  ModulesContainer,
)(JsonMapperInterceptor);

function isOurs(interceptor: unknown): boolean {
  return (
    interceptor === besideHandler ||
    interceptor === JsonMapperInterceptor ||
    interceptor instanceof JsonMapperInterceptor
  );
}
