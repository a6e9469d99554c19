// The body of an exception has a getter and no setter. A new exception in its place would lose the
// class, by which filters choose it.
import { HttpException } from "@nestjs/common";

/** `RpcException` and `WsException` come from packages that may not be installed. */
function bodyKeyOf(thrown: unknown): string | undefined {
  if (thrown instanceof HttpException) return "response";
  return thrown instanceof Error && "getError" in thrown ? "error" : undefined;
}

export function bodyOf(thrown: unknown): unknown {
  const key = bodyKeyOf(thrown);
  return key && Reflect.get(thrown as object, key);
}

export function replaceBody(thrown: unknown, body: unknown): void {
  const key = bodyKeyOf(thrown);
  if (key) Reflect.set(thrown as object, key, body);
}
