import { Logger } from "@nestjs/common";
import { catchError, type Observable } from "rxjs";
import type { JsonMapper } from "../../mapper/mapper.js";
import { bodyOf, replaceBody } from "../internals/exceptions.js";
import { replaceMapped } from "./envelope.js";

const logger = new Logger("JsonMapperInterceptor");

/**
 * Maps the instances in an exception's body, and gives what to throw. What cannot be written is
 * left out: the status stays.
 */
export function mapExceptionBody(thrown: unknown, mapper: JsonMapper): unknown {
  const body = bodyOf(thrown);
  const write = (mapped: unknown) => orNothing(() => mapper.toJSON(mapped));
  const json = orNothing(() => replaceMapped(body, write));
  if (json === body) return thrown;
  const { message } = thrown as { message: unknown };
  return replaceBody(thrown, json ?? (typeof message === "string" ? message : "Error"));
}

export function mapExceptions(
  results: Observable<unknown>,
  mapper: JsonMapper,
): Observable<unknown> {
  return results.pipe(
    catchError((thrown: unknown) => {
      throw mapExceptionBody(thrown, mapper);
    }),
  );
}

function orNothing(write: () => unknown): unknown {
  try {
    return write();
  } catch (cause) {
    logger.error("Cannot write the body of an exception", (cause as Error | undefined)?.stack);
    return undefined;
  }
}
