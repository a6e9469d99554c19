// The body of an exception has a getter and no setter. A new exception in its place would lose the
// class, by which filters choose it.
import { HttpException } from "@nestjs/common";

type Place = readonly [member: string, getter: string];

/** `RpcException` and `WsException` come from packages that may not be installed. */
function placeOfBody(thrown: unknown): Place | undefined {
  if (thrown instanceof HttpException) return ["response", "getResponse"];
  return thrown instanceof Error && "getError" in thrown ? ["error", "getError"] : undefined;
}

/** Of any other value with a `statusCode`, Nest sends the `message`, whatever that is. */
function isHttpError(thrown: unknown): thrown is { message?: unknown } {
  return typeof thrown === "object" && thrown !== null && "statusCode" in thrown;
}

export function bodyOf(thrown: unknown): unknown {
  const [, getter] = placeOfBody(thrown) ?? [];
  if (!getter) return isHttpError(thrown) ? thrown.message : undefined;
  const get: unknown = Reflect.get(thrown as object, getter);
  return typeof get === "function" ? get.call(thrown) : undefined;
}

/** Gives the exception, or an heir of it if it is frozen. */
export function replaceBody(thrown: unknown, body: unknown): unknown {
  const target = (Object.isExtensible(thrown) ? thrown : Object.create(thrown as object)) as object;
  const [member, getter] = placeOfBody(thrown) ?? ["message"];
  const open = { configurable: true, writable: true };
  Reflect.defineProperty(target, member, { ...open, enumerable: true, value: body });
  // A subclass may build its body in the getter.
  if (getter) Reflect.defineProperty(target, getter, { ...open, value: () => body });
  return target;
}
