import type { ExecutionContext, NestInterceptor } from "@nestjs/common";
import { INTERCEPTORS_METADATA } from "@nestjs/common/constants.js";
import type { ModulesContainer } from "@nestjs/core";
import { map } from "rxjs";
import { handlersIn, metadata } from "../handler.js";
import { mapEventData } from "./events.js";
import type { Reply } from "./reply.js";

/** The reply to each call. Nest gives all the interceptors of a call the same context. */
export const replies = new WeakMap<ExecutionContext, Reply>();

/**
 * Turns a result into plain JSON before any other interceptor sees it. One that copies, caches or
 * serializes an instance would let out all its members, under their own names.
 */
export const besideHandler: NestInterceptor<unknown, unknown> = {
  intercept(context, next) {
    const reply = replies.get(context);
    if (!reply || reply.isAlone || !reply.handler.sendsResult) return next.handle();
    const write = (result: unknown) => reply.fromHandler(result);
    return next
      .handle()
      .pipe(map(reply.handler.sendsEvents ? (event) => mapEventData(event, write) : write));
  },
};

/** Makes that the innermost interceptor of a method. It does nothing where no reply is begun. */
export function writeBesideHandler(method: object): void {
  const interceptors = metadata<unknown[]>(INTERCEPTORS_METADATA, method) ?? [];
  const others = interceptors.filter((each) => each !== besideHandler);
  Reflect.defineMetadata(INTERCEPTORS_METADATA, [...others, besideHandler], method);
}

const prepared = new WeakSet<ModulesContainer>();

/** Does so for a whole application, once, though each of its modules may have an interceptor. */
export function writeBesideHandlersIn(modules: ModulesContainer): void {
  if (prepared.has(modules)) return;
  prepared.add(modules);
  for (const { method } of handlersIn(modules)) writeBesideHandler(method);
}
