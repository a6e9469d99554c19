import { type Handler, metadata } from "../handler.js";
import type { Components } from "./components.js";
import { type Entry, mappedTypeOf, statesOwnSchema, withSchema } from "./entry.js";
import type { Loan } from "./loans.js";

const API_RESPONSE = "swagger/apiResponse";

/** By status. */
type Responses = Record<string, Entry>;

/** A handler's result, joined with the `@ApiResponse`s of the handler and of its controller. */
export function responseLoans(handler: Handler, components: Components): Loan[] {
  const { controller, method } = handler;
  const [shared, own] = [controller, method].map((each) => metadata<Responses>(API_RESPONSE, each));
  const result = describeResult(handler, own ?? {}, components);
  return [
    { key: API_RESPONSE, value: describeStated(shared, components), target: controller },
    {
      key: API_RESPONSE,
      value: describeStated(result ? { ...own, ...result } : own, components),
      target: method,
    },
  ];
}

function describeResult(
  handler: Handler,
  stated: Responses,
  components: Components,
): Responses | undefined {
  const { response, returnedClass, sendsResult, sendsEvents, successStatus } = handler;
  const entry = stated[successStatus] ?? { description: "" };
  if (sendsEvents || statesOwnSchema(entry)) return undefined;

  // The return type is only a guess, which a class that @ApiResponse names overrules.
  const guess = sendsResult && !mappedTypeOf(entry) ? returnedClass : undefined;
  const type = response?.type ?? guess;
  if (!type) return undefined;
  return {
    [successStatus]: withSchema(entry, components.schemaOf("output", type, response?.groups)),
  };
}

function describeStated(
  stated: Responses | undefined,
  components: Components,
): Responses | undefined {
  if (!stated) return undefined;
  const entries = Object.entries(stated).map(([status, entry]): [string, Entry] => {
    const type = mappedTypeOf(entry);
    return [status, type ? withSchema(entry, components.schemaOf("output", type)) : entry];
  });
  return Object.fromEntries(entries);
}
