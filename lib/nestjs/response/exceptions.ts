import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Logger,
} from "@nestjs/common";
import { BaseExceptionFilter, type HttpAdapterHost } from "@nestjs/core";
import type { JsonMapper } from "../../mapper/mapper.js";
import { bodyOf, replaceBody } from "../internals/exceptions.js";
import { replaceMapped } from "./envelope.js";

const logger = new Logger("JsonMapperInterceptor");

/** Maps the instances in an exception's body. What cannot be written is left out: the status stays. */
export function mapExceptionBody(thrown: unknown, mapper: JsonMapper): void {
  const body = bodyOf(thrown);
  const write = (mapped: unknown) => orNothing(() => mapper.toJSON(mapped));
  const json = orNothing(() => replaceMapped(body, write));
  if (json !== body) replaceBody(thrown, json ?? (thrown as Error).message);
}

function orNothing(write: () => unknown): unknown {
  try {
    return write();
  } catch (cause) {
    logger.error("Cannot write the body of an exception", (cause as Error | undefined)?.stack);
    return undefined;
  }
}

/** To `instanceof`, by which Nest chooses a filter, an `HttpException` that holds an instance. */
class ExceptionWithInstance {
  static [Symbol.hasInstance](thrown: unknown): boolean {
    if (!(thrown instanceof HttpException)) return false;
    try {
      const body = bodyOf(thrown);
      return replaceMapped(body, () => null) !== body;
    } catch {
      // It holds one, and a cycle too.
      return true;
    }
  }
}

/** Guards and middleware throw where no interceptor sees it. All other filters come before this. */
export class ExceptionBodyFilter implements ExceptionFilter {
  constructor(
    private readonly mapper: JsonMapper,
    private readonly adapterHost: HttpAdapterHost,
  ) {}

  catch(thrown: unknown, host: ArgumentsHost): void {
    mapExceptionBody(thrown, this.mapper);
    if (host.getType() !== "http") throw thrown;
    new BaseExceptionFilter(this.adapterHost.httpAdapter).catch(thrown, host);
  }
}

Catch(ExceptionWithInstance)(ExceptionBodyFilter);
