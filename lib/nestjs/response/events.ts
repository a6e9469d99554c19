import { isMappedInstance } from "../declarations.js";

/** Maps the data of a server-sent event. An instance or a primitive is taken as the data itself. */
export function mapEventData(event: unknown, write: (data: unknown) => unknown): unknown {
  if (
    typeof event !== "object" ||
    event === null ||
    Array.isArray(event) ||
    isMappedInstance(event)
  ) {
    return { data: write(event) };
  }
  const { data } = event as { data?: unknown };
  const written = data === undefined ? data : write(data);
  return written === data ? event : { ...event, data: written };
}
