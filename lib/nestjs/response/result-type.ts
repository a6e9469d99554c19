import { type Dictionary, getKey, isJsonObject } from "../../json/value.js";
import { modelOf } from "../../model/class-model.js";
import type { Class, TypeLike } from "../../model/type.js";
import { nullable } from "../../types/nullable.js";
import { set } from "../../types/set.js";
import { withAnyArguments } from "../codecs.js";
import { hiddenMembersOf, isMappedClass, isMappedInstance } from "../declarations.js";
import type { Handler } from "../handler.js";
import { sendsOnlyExposed, serializeOptionsOf } from "../internals/serializer.js";
import { documentedResponse } from "../internals/swagger.js";
import { isOpaque } from "./opaque.js";

/** The type that a result is written as. Undefined where each instance in it decides for itself. */
export type TypeOfResult = (result: unknown) => TypeLike | undefined;

type Collections = Readonly<Record<"list" | "set", TypeLike>>;

const collections = new WeakMap<object, Collections>();

/** The first of these that a handler has counts, since each is a weaker statement than the last. */
export function typeOfResults(handler: Handler): TypeOfResult {
  const { response, serializedClass, returnedClass } = handler;
  if (response) return () => response.type;
  if (serializedClass) {
    // What a controller says of all its handlers cannot be meant for `{ deleted: true }`.
    const isClassWide = serializeOptionsOf(handler.owner).type === serializedClass;
    const keepsSubclasses = !sendsOnlyExposed(serializeOptionsOf(handler.owner, handler.method));
    const isRow = (value: unknown) =>
      isData(value) &&
      !(keepsSubclasses && value instanceof serializedClass) &&
      !(isClassWide && isStatus(value, serializedClass));
    return oneOrMany(serializedClass, isRow);
  }
  if (returnedClass) return oneOrMany(returnedClass, isCopy);

  // Documentation may be out of date, so it counts only against a value that it says is hidden.
  const documented = impliedClassOf(handler);
  if (!documented) return () => undefined;
  const hidden = hiddenMembersOf(documented, handler.groups);
  const hasHidden = (value: unknown) =>
    isJsonObject(value) && hidden.some((member) => getKey(value, member) !== undefined);
  return oneOrMany(documented, (value) => isCopy(value) && hasHidden(value));
}

/** The class that results are written as, where no `@JsonResponse` demands it. */
export function impliedClassOf(handler: Handler): Class<object> | undefined {
  if (handler.response) return undefined;
  const type =
    handler.serializedClass ??
    handler.returnedClass ??
    documentedResponse(handler, handler.successStatus)?.type;
  return isMappedClass(type) ? type : undefined;
}

/** As to Nest's serializer, a class stands for lists and sets of it too, at any depth. */
function oneOrMany(type: Class, applies: (value: unknown) => boolean): TypeOfResult {
  const one = withAnyArguments(type);
  const typeOf: TypeOfResult = (result) => {
    // It cannot fit, but a serializer would send the rows in it.
    if (result instanceof Map) return [...result.values()].some(typeOf) ? one : undefined;
    if (!Array.isArray(result) && !(result instanceof Set))
      return applies(result) ? one : undefined;
    for (const item of result) {
      const itemType = typeOf(item);
      if (itemType) return collectionsOf(itemType)[Array.isArray(result) ? "list" : "set"];
    }
    return undefined;
  };
  return typeOf;
}

/** Made once, since a mapper links each new type anew. */
function collectionsOf(item: TypeLike): Collections {
  let known = collections.get(item);
  if (!known) collections.set(item, (known = { list: [nullable(item)], set: set(nullable(item)) }));
  return known;
}

function isData(value: unknown): value is Dictionary {
  return isJsonObject(value) && !isOpaque(value);
}

/** It has no member of the class, and no object that might be a row. */
function isStatus(value: Dictionary, type: Class<object>): boolean {
  if (hasMemberOf(value, type)) return false;
  return Object.values(value)
    .flat()
    .every((part) => Object(part) !== part);
}

/** It holds something, and would be written as nothing. */
export function sharesNoMember(value: object, type: Class<object>): boolean {
  return !hasMemberOf(value, type) && Object.keys(value).length > 0;
}

function hasMemberOf(value: object, type: Class<object>): boolean {
  const { fields, variants } = modelOf(type);
  return variants !== undefined || fields.some(({ member }) => member in value);
}

/** An instance is written as its own class, which may be a subclass with more fields. */
function isCopy(value: unknown): boolean {
  return isData(value) && !isMappedInstance(value);
}
