import { AsyncLocalStorage } from "node:async_hooks";
import type { CallHandler } from "@nestjs/common";
import type { Observable } from "rxjs";
import { parseIfInexact } from "./digits.js";

/** What the pipe must know of a body that is not ordinary JSON. Nest shows it only the value. */
export type Origin =
  | { readonly kind: "form" }
  | { readonly kind: "exact"; readonly json: unknown }
  /** GraphQL and WebSocket arguments also reach a pipe as bodies. */
  | { readonly kind: "foreign" };

/** What the requests of Express and Fastify share. */
export interface HttpRequest {
  readonly headers: { readonly "content-type"?: string };
  readonly rawBody?: Uint8Array;
}

const FORM = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i;

const origins = new AsyncLocalStorage<Origin | undefined>();

export function originOf({ headers, rawBody }: HttpRequest): Origin | undefined {
  if (FORM.test(headers["content-type"] ?? "")) return { kind: "form" };
  const json = rawBody && parseIfInexact(rawBody);
  return json === undefined ? undefined : { kind: "exact", json };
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
