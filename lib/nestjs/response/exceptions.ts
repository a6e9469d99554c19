import { Logger } from "@nestjs/common";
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
