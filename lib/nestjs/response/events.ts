import { isMappedInstance } from "../declarations.js";

type Write = (data: unknown) => unknown;

/** Maps the data of a server-sent event. An instance or a primitive is taken as the data itself. */
export function mapEventData(event: unknown, write: Write): unknown {
  return isEnvelope(event) ? withData(event, write) : { data: write(event) };
}

/** Maps what a gateway returns: the data itself, or `{ event, data }`. */
export function mapSocketData(result: unknown, write: Write): unknown {
  return isEnvelope(result) && "event" in result && "data" in result
    ? withData(result, write)
    : write(result);
}

function isEnvelope(value: unknown): value is { data?: unknown } {
  if (typeof value !== "object" || value === null) return false;
  return !Array.isArray(value) && !isMappedInstance(value);
}

function withData(event: { data?: unknown }, write: Write): unknown {
  const written = event.data === undefined ? undefined : write(event.data);
  return written === event.data ? event : { ...event, data: written };
}
