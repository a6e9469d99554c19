// Answers a POST of JSON with what each call of the mapper made of it, and which engines did so.
import type { JsonMapper, TypeLike } from "classlike";
import { Order, orderList, Review } from "./model.js";
import { enginesOf } from "./witness.js";

const TYPES: Record<string, TypeLike> = {
  "/order": Order,
  "/orders": orderList,
  "/inline-orders": [Order],
  "/review": Review,
};

function canGenerateCode(): boolean {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

function tryEveryCall(mapper: JsonMapper, type: TypeLike, text: string) {
  const calls: Record<string, { engines: string[]; json: unknown }> = {};
  function record<T>(name: string, call: () => T, asJson: (result: T) => unknown): T {
    let result!: T;
    const engines = enginesOf(() => (result = call()));
    calls[name] = { engines, json: asJson(result) };
    return result;
  }
  const ofValue = (value: unknown) => mapper.toJSON(value, type);
  const ofBytes = (bytes: Uint8Array) => JSON.parse(new TextDecoder().decode(bytes));

  const value = record("fromJSON", () => mapper.fromJSON(type, JSON.parse(text)), ofValue);
  record("parse", () => mapper.parse(type, text), ofValue);
  record("parse of bytes", () => mapper.parse(type, new TextEncoder().encode(text)), ofValue);
  record("toJSON", () => mapper.toJSON(value), structuredClone);
  record("toJSON with a type", () => mapper.toJSON(value, type), structuredClone);
  record("stringify", () => mapper.stringify(value), JSON.parse);
  record("stringify with a type", () => mapper.stringify(value, type), JSON.parse);
  record("toBytes", () => mapper.toBytes(value), ofBytes);
  record("toBytes with a type", () => mapper.toBytes(value, type), ofBytes);
  return calls;
}

export const handlerFor = (mapper: JsonMapper) => ({
  async fetch(request: Request): Promise<Response> {
    const [type, text] = [TYPES[new URL(request.url).pathname], await request.text()];
    try {
      return Response.json({ calls: tryEveryCall(mapper, type, text), canEval: canGenerateCode() });
    } catch (error) {
      return Response.json({ error: (error as Error).message });
    }
  },
});
