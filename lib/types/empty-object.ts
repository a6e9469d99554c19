import { defineType } from "../codec/scope.js";
import type { Step } from "../codec/walk.js";
import { plural } from "../errors/describe.js";
import { isJsonObject } from "../json/value.js";
import type { Type } from "../model/type.js";

const check: Step = (input, walk, depth) => {
  if (!isJsonObject(input)) return walk.mismatch("an empty object", input);
  walk.descend(depth);
  const size = Object.values(input).filter((value) => value !== undefined).length;
  if (size === 0) return {};
  return walk.fail(
    "invalid_length",
    `expected an empty object, got one with ${plural(size, "key")}`,
    { maxLength: 0 },
  );
};

/** `{}`, and nothing else. */
export function emptyObject(): Type<Record<string, never>> {
  return defineType(() => ({
    name: "{}",
    read: check,
    write: check,
    describe: () => ({ type: "object", maxProperties: 0 }),
  }));
}
