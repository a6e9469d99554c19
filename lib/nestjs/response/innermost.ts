import type { ExecutionContext, NestInterceptor } from "@nestjs/common";
import type { Reply } from "./reply.js";

/** The reply to each call. Nest gives all the interceptors of a call the same context. */
export const replies = new WeakMap<ExecutionContext, Reply>();

/**
 * Turns a result into plain JSON before any other interceptor sees it. One that copies, caches or
 * serializes an instance would let out all its members, under their own names. It does nothing
 * where no reply is begun.
 */
export const innermostInterceptor: NestInterceptor<unknown, unknown> = {
  intercept(context, next) {
    const reply = replies.get(context);
    if (!reply || reply.route.isAlone) return next.handle();
    return reply.pipe(next.handle(), (result) => reply.fromHandler(result));
  },
};
