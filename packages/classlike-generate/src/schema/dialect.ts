import { isOpenApi, openApiVersionOf } from "../input/kind.js";
import { isJsonObject } from "../library.js";

/**
 * Where the drafts and the versions of OpenAPI read the same words differently. Their other
 * differences are keywords that only some of them have, and those are understood everywhere.
 */
export interface Dialect {
  readonly isOpenApi: boolean;
  /** Until draft 7 and OpenAPI 3.0, keywords beside a `$ref` mean nothing. */
  readonly ignoresRefSiblings: boolean;
  readonly idKeyword: "id" | "$id";
  /** Whether `properties` with no `type` means an object. In OpenAPI it always does. */
  readonly assumesObjects?: boolean;
}

export const LATEST_DRAFT: Dialect = {
  isOpenApi: false,
  ignoresRefSiblings: false,
  idKeyword: "$id",
};

/** @param inherited The dialect of the document that refers to this one. */
export function dialectOf(root: unknown, inherited: Dialect): Dialect {
  if (!isJsonObject(root)) return inherited;
  if (isOpenApi(root)) {
    const ignoresRefSiblings = /^(?:2|3\.0|3$)/.test(openApiVersionOf(root));
    return { ...inherited, isOpenApi: true, ignoresRefSiblings, idKeyword: "$id" };
  }
  if (typeof root.$schema !== "string") return inherited;
  const draft = Number(/draft-0(\d)/.exec(root.$schema)?.[1] ?? Infinity);
  return { ...inherited, ignoresRefSiblings: draft <= 7, idKeyword: draft <= 4 ? "id" : "$id" };
}
