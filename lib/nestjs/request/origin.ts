import { AsyncLocalStorage } from "node:async_hooks";
import type { CallHandler } from "@nestjs/common";
import type { Observable } from "rxjs";
import { isJsonObject } from "../../json/value.js";
import type { MappedArgument } from "../handler.js";
import type { HttpRequest } from "../internals/platform.js";
import { parseIfInexact } from "./digits.js";

/** What the pipe must know of a request that is out of the ordinary. Nest shows it only a value. */
export interface Origin {
  /**
   * `absent`: none was sent, whatever the parser left. `unparsed`: one was sent, of a type that no
   * parser takes. `foreign`: the argument of a gateway or a resolver that did not opt in.
   */
  readonly body?: "form" | "absent" | "unparsed" | "foreign";
  /** The body, with all the digits of its numbers. */
  readonly exact?: unknown;
  /** All of a query, and of a form, in which `ids[]` may stand for the argument `ids`. */
  readonly query?: unknown;
  readonly form?: unknown;
}

const FORM = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;
const BRACKET = /\[|%5b/i;

const origins = new AsyncLocalStorage<Origin | undefined>();

/** Gives the function that looks at a route's requests, for just what its arguments need. */
export function originFinder(
  all: readonly MappedArgument[],
): (request: HttpRequest) => Origin | undefined {
  const bodies = all.filter(({ source }) => source === "body");
  const isOptional = bodies.some(({ optional, patched }) => optional ?? patched);
  const picksFromQuery = all.some(({ source, name }) => source === "query" && name);
  return (request) => {
    const origin = bodies.length > 0 ? originOfBody(request, isOptional) : undefined;
    const hasBrackets = picksFromQuery && BRACKET.test(request.url);
    return hasBrackets ? { ...origin, query: request.query } : origin;
  };
}

function originOfBody(request: HttpRequest, tellsAbsence: boolean): Origin | undefined {
  const { headers, body, rawBody } = request;
  if (FORM.test(headers["content-type"] ?? "")) return { body: "form", form: body };
  if (body === undefined) return hasContent(request) ? { body: "unparsed" } : undefined;
  // Older Express leaves an empty object where it has parsed nothing.
  if (tellsAbsence && isEmpty(body)) {
    if (!hasContent(request)) return { body: "absent" };
    if (!headers["content-type"]?.includes("json")) return { body: "unparsed" };
  }
  const exact = rawBody && parseIfInexact(rawBody);
  return exact === undefined ? undefined : { exact };
}

function hasContent({ headers }: HttpRequest): boolean {
  return Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;
}

function isEmpty(body: unknown): boolean {
  return isJsonObject(body) && Object.keys(body).length === 0;
}

/** Goes on to the pipes and the handler, which then find `origin` with `currentOrigin`. */
export function handleFrom(
  origin: Origin | undefined,
  next: CallHandler<unknown>,
): Observable<unknown> {
  // The first `run` slows every promise in the process, so ordinary requests do without.
  return origin === origins.getStore() ? next.handle() : origins.run(origin, () => next.handle());
}

export function currentOrigin(): Origin | undefined {
  return origins.getStore();
}
