import { moveIssue } from "../../errors/issue.js";
import type { DefaultMapper } from "../../model/native-library.js";
import { shared } from "../../model/registry.js";
import type { NativeMapper, Run } from "../contracts.js";
import type { ClassTransformOptions } from "../types.js";
import { definitionError, loadedLibrary } from "./native-library.js";

/**
 * The options of the call that a `JsonMapper` is working for just now. The classes inside a native
 * one still get them, so moving a class does not turn off `excludeExtraneousValues` below it.
 */
export const enclosingCall = shared<{ options?: ClassTransformOptions }>(
  "class-transformer.call",
  () => ({}),
);

/** For a run that begins in one of class-transformer's functions, and so has no mapper. */
export const defaultNativeMapper: NativeMapper = {
  read(run, json, type, existing) {
    const options = {
      groups: groupsOf(run),
      coerce: Boolean(run.options.enableImplicitConversion),
    };
    return withEnclosingCall(run, "Cannot read the value", (mapper) => {
      if (!existing) return mapper.fromJSON(type, json, options);
      if (mapper.patch) return mapper.patch(existing, json, type, options);
      throw definitionError(type, {
        problem: "classlike/lite cannot patch an instance.",
        fix: 'Import "classlike".',
      });
    });
  },

  write(run, value, type) {
    const options = { groups: groupsOf(run) };
    return withEnclosingCall(run, "Cannot write the value", (mapper) =>
      mapper.toJSON(value, type, options),
    );
  },
};

function groupsOf({ options }: Run): string[] {
  return options.groups || [];
}

/** Runs `action` as a part of the call, whose root the paths of its issues then start from. */
function withEnclosingCall(
  { options, path }: Run,
  headline: string,
  action: (mapper: DefaultMapper) => unknown,
): unknown {
  const { mapper, MappingError } = loadedLibrary();
  const outer = enclosingCall.options;
  enclosingCall.options = options;
  try {
    return action(mapper);
  } catch (thrown) {
    if (!(thrown instanceof MappingError) || path.length === 0) throw thrown;
    throw new MappingError(
      headline,
      thrown.issues.map((issue) => moveIssue(issue, path)),
    );
  } finally {
    enclosingCall.options = outer;
  }
}
