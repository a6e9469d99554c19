import type { TypeLike } from "../../model/type.js";
import { withAnyArguments } from "../codecs.js";
import type { Handler } from "../handler.js";
import { metadata, type MetadataEntry } from "../internals/metadata.js";
import { returnTypeOf } from "../internals/routes.js";
import {
  API_RESPONSE,
  documentedResponse,
  type Entry,
  type Responses,
} from "../internals/swagger.js";
import type { Components } from "./components.js";
import { mappedTypeOf, statesOwnClass, statesOwnSchema, withSchema } from "./entry.js";

/** A handler's result, joined with the `@ApiResponse`s of the handler and of its controller. */
export function responseMetadata(handler: Handler, components: Components): MetadataEntry[] {
  const { owner, method } = handler;
  const [shared, own] = [owner, method].map((each) => metadata<Responses>(API_RESPONSE, each));
  const result = describeResult(handler, components);
  return [
    { key: API_RESPONSE, value: describeStated(shared, components), target: owner },
    {
      key: API_RESPONSE,
      value: describeStated(result ? { ...own, ...result } : own, components),
      target: method,
    },
  ];
}

function describeResult(handler: Handler, components: Components): Responses | undefined {
  const status = handler.successStatus;
  const entry = { description: "", ...documentedResponse(handler, status) };
  if (handler.sendsEvents || statesOwnSchema(entry)) return undefined;
  const type = resultTypeOf(handler, entry);
  if (!type) return undefined;
  return { [status]: withSchema(entry, components.schemaOf("output", type, handler.groups)) };
}

/** What the result is written as overrules a `type`, which may be the plugin's guess. */
function resultTypeOf(handler: Handler, entry: Entry): TypeLike | undefined {
  const { response, serializedClass, returnedClass, sendsResult } = handler;
  if (response) return response.type;
  if (serializedClass) {
    const isList = entry.isArray ?? returnTypeOf(handler.owner, handler.key) === Array;
    const one = withAnyArguments(serializedClass);
    return isList ? [one] : one;
  }
  // The return type may be only a part of what an interceptor sends, so a stated class counts more.
  const isReturned = returnedClass && sendsResult && !statesOwnClass(entry);
  return mappedTypeOf(entry) ?? (isReturned ? withAnyArguments(returnedClass) : undefined);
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
