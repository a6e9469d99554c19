import { defineType } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";

const SPELLINGS = new Map<unknown, boolean>([
  ["true", true],
  ["false", false],
  ["1", true],
  ["0", false],
]);

export function coerceBoolean(input: unknown): unknown {
  return SPELLINGS.get(input) ?? input;
}

const check: Step = (value, walk) =>
  typeof value === "boolean" ? value : walk.mismatch("true or false", value);

export const boolean = defineType<boolean>(() => ({
  name: "boolean",
  shape: { kind: "boolean" },
  read: check,
  write: check,
  describe: () => ({ type: "boolean" }),
  coerce: coerceBoolean,
  jsonType: "boolean",
  isKey: true,
  isPrimitive: true,
}));
