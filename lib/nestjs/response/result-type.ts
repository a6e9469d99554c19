import { getKey, isJsonObject } from "../../json/value.js";
import type { Class, TypeLike } from "../../model/type.js";
import { dynamic } from "../../types/dynamic.js";
import { generic } from "../../types/generic.js";
import { hiddenMembersOf, isMappedClass, isMappedInstance } from "../declarations.js";
import type { Handler } from "../handler.js";
import { documentedResponse } from "../internals/swagger.js";
import { isOpaque } from "./envelope.js";

/** The type that a result is written as. Undefined where each instance in it decides for itself. */
export type TypeOfResult = (result: unknown) => TypeLike | undefined;

/** The first of these that a handler has counts, since each is a weaker statement than the last. */
export function typeOfResults(handler: Handler): TypeOfResult {
  const { response, serializedClass, returnedClass } = handler;
  if (response) return () => response.type;
  if (serializedClass) return oneOrMany(serializedClass, isData);
  if (returnedClass) return oneOrMany(returnedClass, isCopy);

  // Documentation may be out of date, so it counts only against a value that it says is hidden.
  const documented = documentedResponse(handler, handler.successStatus)?.type;
  if (!isMappedClass(documented)) return () => undefined;
  const hidden = hiddenMembersOf(documented, handler.groups);
  const hasHidden = (value: unknown) =>
    isJsonObject(value) && hidden.some((member) => getKey(value, member) !== undefined);
  return oneOrMany(documented, (value) => isCopy(value) && hasHidden(value));
}

/** A generic class needs no type arguments to be written. */
export function withAnyArguments(type: Class): TypeLike {
  return generic(type, dynamic);
}

function oneOrMany(type: Class, applies: (value: unknown) => boolean): TypeOfResult {
  const one = withAnyArguments(type);
  const many = [one] as const;
  return (result) => {
    if (Array.isArray(result)) return result.some(applies) ? many : undefined;
    return applies(result) ? one : undefined;
  };
}

function isData(value: unknown): boolean {
  return isJsonObject(value) && !isOpaque(value);
}

/** An instance is written as its own class, which may be a subclass with more fields. */
function isCopy(value: unknown): boolean {
  return isData(value) && !isMappedInstance(value);
}
