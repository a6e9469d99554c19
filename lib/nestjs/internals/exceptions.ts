// The body of an exception has a getter and no setter. A new exception in its place would lose the
// class, by which filters choose it.
import { HttpException } from "@nestjs/common";

type Place = readonly [member: string, getter: string];

/** `RpcException` and `WsException` come from packages that may not be installed. */
function placeOfBody(thrown: unknown): Place | undefined {
  if (thrown instanceof HttpException) return ["response", "getResponse"];
  return thrown instanceof Error && "getError" in thrown ? ["error", "getError"] : undefined;
}

export function bodyOf(thrown: unknown): unknown {
  const [, getter] = placeOfBody(thrown) ?? [];
  const get: unknown = getter && Reflect.get(thrown as object, getter);
  return typeof get === "function" ? get.call(thrown) : undefined;
}

export function replaceBody(thrown: unknown, body: unknown): void {
  const place = placeOfBody(thrown);
  if (!place) return;
  const [member, getter] = place;
  Reflect.set(thrown as object, member, body);
  // A subclass may build its body in the getter.
  Reflect.defineProperty(thrown as object, getter, { value: () => body, configurable: true });
}
