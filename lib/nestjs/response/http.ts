import type { AbstractHttpAdapter } from "@nestjs/core";
import { print } from "../../json/print.js";
import type { JsonValue } from "../../json/value.js";
import {
  contentTypeOf,
  expressSerializerOf,
  hasOwnSerializer,
  type HttpRequest,
  type HttpResponse,
} from "../internals/platform.js";
import { stringifyEnvelope } from "./envelope.js";
import { mapItems } from "./iterables.js";
import type { Reply } from "./reply.js";

/** Turns the results of one route into bodies, after all other interceptors have had them. */
export class BodyWriter {
  /** Known from the first request. */
  #hasOwnSerializer: boolean | undefined;

  constructor(private readonly adapter: AbstractHttpAdapter) {}

  write(value: unknown, reply: Reply, request: HttpRequest, response: HttpResponse): unknown {
    if (reply.route.handler.sendsEvents) return reply.toText(value) ?? value;
    if (reply.isStreamed(value)) return this.#toLines(value, reply, response);

    this.#hasOwnSerializer ??= hasOwnSerializer(request);
    const json = this.#hasOwnSerializer ? reply.toJSON(value) : undefined;
    // Nest gives the platform nothing but objects to serialize.
    const isForPlatform = typeof json === "object" && json !== null;
    const text = isForPlatform ? withExactNumbers(json, request) : reply.toText(value);
    if (text !== undefined) this.#label(response, "application/json; charset=utf-8");
    return text ?? json ?? value;
  }

  #toLines(items: AsyncIterable<unknown>, reply: Reply, response: HttpResponse): unknown {
    return mapItems(items, (item) => {
      const text = reply.itemToText(item);
      if (text === undefined) return item;
      this.#label(response, "application/x-ndjson");
      return `${text}\n`;
    });
  }

  #label(response: HttpResponse, type: string): void {
    if (contentTypeOf(response, this.adapter) !== undefined) return;
    this.adapter.setHeader(response, "Content-Type", type);
  }
}

/** The text that Express would write, if the JSON has numbers whose digits it would not keep. */
function withExactNumbers(json: object, request: HttpRequest): string | undefined {
  const serialize = expressSerializerOf(request);
  return serialize && stringifyEnvelope(json, (numbers) => print(numbers as JsonValue), serialize);
}
