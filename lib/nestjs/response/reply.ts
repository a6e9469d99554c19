import { InternalServerErrorException, Logger } from "@nestjs/common";
import type { JsonMapper } from "../../mapper/mapper.js";
import type { ResponseType } from "../declarations.js";
import type { Handler } from "../handler.js";
import { replaceMapped, stringifyEnvelope } from "./envelope.js";

const NOTHING = Symbol();
// Just what Nest answers to any unknown error.
const FAILURE = { statusCode: 500, message: "Internal server error" };
const logger = new Logger("JsonMapperInterceptor");

/**
 * Writes the results of one call. With no other interceptor on the route that takes one step,
 * straight to text. Otherwise `fromHandler` comes first, and the others work on plain JSON.
 */
export class Reply {
  /** What `fromHandler` made of the latest result, if there was anything to map. */
  #json: unknown = NOTHING;

  constructor(
    private readonly mapper: JsonMapper,
    readonly handler: Handler,
    readonly isAlone: boolean,
    private readonly http?: { readonly statusCode: number },
  ) {}

  /** Plain JSON, for other interceptors. */
  fromHandler(result: unknown): unknown {
    const response = this.#declaredFor(result);
    const json = this.#guarded(() =>
      response
        ? this.mapper.toJSON(result, response.type, { groups: response.groups })
        : this.#withoutInstances(result),
    );
    this.#json = response || json !== result ? json : NOTHING;
    return json;
  }

  /** Plain JSON, for whoever writes the text. */
  toJSON(value: unknown): unknown {
    if (this.isAlone) return this.fromHandler(value);
    return this.#guarded(() => this.#withoutInstances(value));
  }

  /** JSON text, or undefined for a value that is none of the mapper's business. */
  toText(value: unknown): string | undefined {
    const response = this.#declaredFor(value);
    return this.#guarded(() => {
      if (response && this.isAlone) {
        return this.mapper.stringify(value, response.type, { groups: response.groups });
      }
      const text = stringifyEnvelope(value, (mapped) => this.mapper.stringify(mapped));
      // Left to Nest, a JSON string or null would go out bare.
      return text ?? (value === this.#json ? JSON.stringify(value) : undefined);
    });
  }

  /** A handler that has set 204, 304 or another such status owes no body. */
  #declaredFor(result: unknown): ResponseType | undefined {
    const status = this.http?.statusCode ?? 200;
    const isExcused = result === undefined && (status === 204 || status >= 300);
    return isExcused ? undefined : this.handler.response;
  }

  #withoutInstances(value: unknown): unknown {
    return replaceMapped(value, (mapped) => this.mapper.toJSON(mapped));
  }

  /** The fault is the server's, so no filter for bad input must catch it, nor a client read it. */
  #guarded<T>(write: () => T): T {
    try {
      return write();
    } catch (cause) {
      const stack = cause instanceof Error ? cause.stack : String(cause);
      logger.error(`Cannot write the result of ${this.handler.name}`, stack);
      throw new InternalServerErrorException({ ...FAILURE }, { cause });
    }
  }
}
