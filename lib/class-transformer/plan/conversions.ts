import type { AnyClass } from "../types.js";

/** Turns a value that is neither null nor undefined into one of a built-in type. */
export type Conversion = (value: unknown) => unknown;

/** Node's, where there is one. */
const { Buffer } = globalThis as { Buffer?: AnyClass & { from: Conversion } };

const toDate: Conversion = (value) => new Date(value as string);
const toBuffer: Conversion = (value) => Buffer?.from(value);

const CONVERSIONS = new Map<unknown, Conversion>([
  [String, String],
  [Number, Number],
  [Boolean, Boolean],
  [Date, toDate],
]);
if (Buffer) CONVERSIONS.set(Buffer, toBuffer);

/** The conversion that a type stands for, if it is no class to be filled key by key. */
export function conversionTo(type: AnyClass | undefined): Conversion | undefined {
  return CONVERSIONS.get(type);
}

/** The conversion to use on a value. A date or a buffer is copied whatever class is asked for. */
export function conversionOf(
  value: unknown,
  declared: Conversion | undefined,
): Conversion | undefined {
  if (value instanceof Date) return declared && declared !== toBuffer ? declared : toDate;
  return declared ?? (Buffer && value instanceof Buffer ? toBuffer : undefined);
}
