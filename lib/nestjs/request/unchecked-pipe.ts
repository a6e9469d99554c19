import type { PipeTransform } from "@nestjs/common";

/**
 * Tells the audit that an argument is raw on purpose: `@Body(UncheckedPipe) event: unknown`. The
 * compiler records `unknown` just as it does an interface. The pipe itself changes nothing.
 */
export class UncheckedPipe implements PipeTransform<unknown, unknown> {
  /** Nest calls this. */
  transform(value: unknown): unknown {
    return value;
  }
}
