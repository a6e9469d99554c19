import type { JsonMapper } from "../../mapper/mapper.js";
import type { WriteOptions } from "../../mapper/options.js";
import { codecOf, shapeOf, withAnyArguments } from "../codecs.js";
import type { Handler } from "../handler.js";
import { exclusionsOf } from "../internals/serializer.js";
import { Misfits } from "./misfits.js";
import { impliedClassOf, typeOfResults, type TypeOfResult } from "./result-type.js";

/** All that is the same for each call of a handler in one application, worked out once. */
export class Route {
  /** No other interceptor is on the route. */
  readonly isAlone: boolean;
  readonly typeOf: TypeOfResult;
  readonly options: WriteOptions | undefined;
  /** `[X]` takes any iterable. */
  readonly takesIterables: boolean;
  /** None under `@JsonResponse`, where a result that does not fit is an error. */
  readonly misfits: Misfits | undefined;
  #mayWriteString: boolean | undefined;

  /** @param others The interceptors on the route that are not ours. */
  constructor(
    readonly mapper: JsonMapper,
    readonly handler: Handler,
    others: readonly unknown[],
  ) {
    this.isAlone = others.length === 0;
    this.typeOf = typeOfResults(handler);
    this.options = handler.groups && { groups: handler.groups };
    this.takesIterables = Array.isArray(handler.response?.type);
    const implied = impliedClassOf(handler);
    this.misfits = implied && new Misfits(mapper, handler, implied, exclusionsOf(handler, others));
  }

  /** Whether the handler has a type, and that type's JSON may be a string. */
  get mayWriteString(): boolean {
    return (this.#mayWriteString ??= this.#findWhetherStringFits());
  }

  #findWhetherStringFits(): boolean {
    const { response, returnedClass, groups } = this.handler;
    const type = response?.type ?? (returnedClass && withAnyArguments(returnedClass));
    if (!type) return false;
    const codec = codecOf(this.mapper, "write", { type, groups });
    return !STRUCTURES.includes(shapeOf(codec)?.kind);
  }
}

const STRUCTURES: unknown[] = ["object", "tagged", "record", "map", "array", "set", "tuple"];
