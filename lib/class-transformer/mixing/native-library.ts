// What the drop-in takes from the rest of the library, if the program has loaded that.
import type { Issue } from "../../errors/issue.js";
import { type NativeLibrary, nativeLibrary } from "../../model/native-library.js";
import type { Problem } from "../../model/option-rules.js";
import { nameOf } from "../../model/type.js";
import type { AnyClass } from "../types.js";

/** For use on meeting a `@Prop` class, whose decorators have brought the library with them. */
export function loadedLibrary(): NativeLibrary {
  if (nativeLibrary.current) return nativeLibrary.current;
  throw new Error("This @Prop is from an older classlike than the drop-in. Update it.");
}

/** A mistake in a `@Prop` class. */
export function definitionError(type: AnyClass, problem: Problem): Error {
  return new (loadedLibrary().DefinitionError)([{ where: nameOf(type), ...problem }]);
}

/** A bundle without the library has no class to test for, and gets the error's name and issues. */
export function mappingError(issue: Issue): Error {
  const [headline, issues] = ["Cannot transform the value", [issue]];
  if (nativeLibrary.current) return new nativeLibrary.current.MappingError(headline, issues);
  const error = new Error(`${headline}: it ${issue.message}`);
  return Object.assign(error, { name: "MappingError", issues });
}
