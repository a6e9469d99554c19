import { isMapped } from "../../model/class-model.js";
import { BOTH_KINDS } from "../../model/foreign.js";
import { isDecorated } from "../storage/storage.js";
import type { AnyClass } from "../types.js";
import { definitionError } from "./native-library.js";

/** Whether a class has classlike's own decorators. One that has both kinds is refused. */
export function isNative(type: AnyClass): boolean {
  if (!isMapped(type)) return false;
  if (!isDecorated(type)) return true;
  throw definitionError(type, BOTH_KINDS);
}
