import { InternalServerErrorException, Logger } from "@nestjs/common";
import { concatMap, from, map, type Observable, of } from "rxjs";
import type { TypeLike } from "../../model/type.js";
import type { HttpResponse } from "../internals/platform.js";
import { replaceMapped, stringifyEnvelope } from "./envelope.js";
import { mapEventData, mapSocketData } from "./events.js";
import { mapExceptions } from "./exceptions.js";
import { isStreamed, mapItems, toArray } from "./iterables.js";
import type { Route } from "./route.js";

type Write = (value: unknown) => unknown;

const NOT_CALLED = Symbol();
const UNMAPPED = Symbol();
// Just what Nest answers to any unknown error.
const FAILURE = { statusCode: 500, message: "Internal server error" };
const logger = new Logger("JsonMapperInterceptor");

/**
 * Writes the results of one call. With no other interceptor on the route that takes one step,
 * straight to text. Otherwise `fromHandler` comes first, and the others work on plain JSON.
 */
export class Reply {
  /** What `fromHandler` made of the latest result. */
  #json: unknown = NOT_CALLED;

  constructor(
    readonly route: Route,
    private readonly context: string,
    private readonly http?: HttpResponse,
  ) {}

  /** Applies `write` to the data of each result, and maps the body of an exception. */
  pipe(results: Observable<unknown>, write: Write): Observable<unknown> {
    const { mapper, handler, takesIterables } = this.route;
    const watched = mapExceptions(results, mapper);
    if (!handler.sendsResult) return watched;
    if (handler.sendsEvents) return watched.pipe(map((event) => mapEventData(event, write)));
    if (this.context === "ws") return watched.pipe(map((result) => mapSocketData(result, write)));
    return (takesIterables ? watched.pipe(concatMap(settle)) : watched).pipe(map(write));
  }

  /** Plain JSON, for other interceptors. */
  fromHandler(result: unknown): unknown {
    if (this.isStreamed(result)) {
      return mapItems(result, (item) => this.#writeJSON(item, this.#typeOfItem(item)));
    }
    const type = this.#typeOf(result);
    const json = this.#writeJSON(result, type);
    this.#json = type || json !== result ? json : UNMAPPED;
    return json;
  }

  /** Plain JSON, for whoever writes the text. */
  toJSON(value: unknown): unknown {
    return this.route.isAlone ? this.fromHandler(value) : this.#writeJSON(value, undefined);
  }

  /** JSON text, or undefined for a value that is none of the mapper's business. */
  toText(value: unknown): string | undefined {
    if (this.route.isAlone) return this.#writeText(value, this.#typeOf(value));
    // Left to Nest, a JSON string or null would go out bare.
    const isOurs = value === this.#json || (this.#json === NOT_CALLED && this.#fitsType(value));
    return this.#writeText(value, undefined) ?? (isOurs ? JSON.stringify(value) : undefined);
  }

  /** `toText` for one item of a streamed result. */
  itemToText(item: unknown): string | undefined {
    return this.#writeText(item, this.route.isAlone ? this.#typeOfItem(item) : undefined);
  }

  isStreamed(value: unknown): value is AsyncIterable<unknown> {
    return this.http !== undefined && isStreamed(value);
  }

  #writeJSON(value: unknown, type: TypeLike | undefined): unknown {
    const { mapper, options } = this.route;
    try {
      if (!type) return replaceMapped(value, (mapped) => mapper.toJSON(mapped, undefined, options));
      return this.#writeTyped(
        value,
        (typed) => mapper.toJSON(typed, type, options),
        (json) => json,
      );
    } catch (cause) {
      throw this.#failure(cause);
    }
  }

  #writeText(value: unknown, type: TypeLike | undefined): string | undefined {
    const { mapper, options } = this.route;
    try {
      const write = (mapped: unknown) => mapper.stringify(mapped, undefined, options);
      if (!type) return stringifyEnvelope(value, write);
      return this.#writeTyped(
        value,
        (typed) => mapper.stringify(typed, type, options),
        (json) => stringifyEnvelope(json, write) ?? JSON.stringify(json),
      );
    } catch (cause) {
      throw this.#failure(cause);
    }
  }

  #writeTyped<T>(
    value: unknown,
    write: (typed: unknown) => T,
    writeMisfit: (json: unknown) => T,
  ): T {
    const { misfits } = this.route;
    if (!misfits) return write(this.#asDeclared(value));
    try {
      misfits.check(value);
      return write(value);
    } catch (reason) {
      return writeMisfit(misfits.toJSON(value, reason));
    }
  }

  /** The data of an event has not passed `settle`. */
  #asDeclared(value: unknown): unknown {
    const isEventData = this.route.handler.sendsEvents || this.context === "ws";
    return isEventData && this.route.takesIterables ? toArray(value) : value;
  }

  /** A handler that has set 204, 304 or another such status owes no body. */
  #typeOf(result: unknown): TypeLike | undefined {
    const status = this.http?.statusCode ?? 200;
    const isExcused = result === undefined && (status === 204 || status >= 300);
    return isExcused ? undefined : this.route.typeOf(result);
  }

  /** For a stream, `X` and `[X]` both say what an item is, unless the items are batches. */
  #typeOfItem(item: unknown): TypeLike | undefined {
    const type = this.route.typeOf(item);
    return Array.isArray(type) && !Array.isArray(item) ? (type[0] as TypeLike) : type;
  }

  /** A cache answers without the handler, with the JSON that an earlier call gave. */
  #fitsType(value: unknown): boolean {
    if (typeof value === "string") return this.route.mayWriteString;
    const isScalar = value === null || typeof value === "number" || typeof value === "boolean";
    return isScalar && this.route.handler.response !== undefined;
  }

  /** The fault is the server's, so no filter for bad input must catch it, nor a client read it. */
  #failure(cause: unknown): Error {
    const stack = cause instanceof Error ? cause.stack : String(cause);
    logger.error(`Cannot write the result of ${this.route.handler.name}`, stack);
    return new InternalServerErrorException({ ...FAILURE }, { cause });
  }
}

function settle(result: unknown): Observable<unknown> {
  const items = toArray(result);
  return items instanceof Promise ? from(items) : of(items);
}
