import { DefinitionError } from "../../errors/definition-error.js";
import { isMapped } from "../../model/class-model.js";
import { nameOf } from "../../model/type.js";
import { isDecorated } from "../storage/storage.js";
import type { AnyClass } from "../types.js";

/** Whether a class has classlike's own decorators. One that has both kinds is refused. */
export function isNative(type: AnyClass): boolean {
  if (!isMapped(type)) return false;
  if (!isDecorated(type)) return true;
  // Either reading would drop what the other kind says, such as that a member is a secret.
  const problem = "It has, or inherits, both @Prop and class-transformer's decorators.";
  const fix = "Move a class to @Prop as a whole, along with its ancestors and subclasses.";
  throw new DefinitionError([{ where: nameOf(type), problem, fix }]);
}
