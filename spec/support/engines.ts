import {
  DefinitionError,
  type IssueCode,
  JsonMapper,
  type MapperOptions,
  MappingError,
  type PathKey,
  type Result,
} from "classlike";

export interface Engine {
  readonly name: "compiler" | "walker";
  /** A mapper with default options. */
  readonly mapper: JsonMapper;
  readonly mapperWith: (options: MapperOptions) => JsonMapper;
}

function engine(name: Engine["name"]): Engine {
  const mapperWith = (options: MapperOptions) =>
    new JsonMapper({ ...options, compile: name === "compiler" });
  return { name, mapper: mapperWith({}), mapperWith };
}

/** For `describe.each(engines)("… on the $name", ({ mapper }) => …)`. */
export const engines = [engine("compiler"), engine("walker")];

/** The result of a `try` form, or an action that throws. */
type Failure = Result<unknown> | (() => unknown);

export function errorOf(failure: Failure): MappingError {
  if (typeof failure === "function") return thrownBy(failure, MappingError);
  if (failure.ok) throw new Error("Expected a MappingError, but the mapping succeeded.");
  return failure.error;
}

export function issuesOf(failure: Failure): MappingError["issues"] {
  return errorOf(failure).issues;
}

export function mistakesOf(action: () => unknown): DefinitionError["mistakes"] {
  return thrownBy(action, DefinitionError).mistakes;
}

/** An expected issue, short enough for one line. */
export function issue(path: PathKey[], code: IssueCode, message: string) {
  return { path, code, message };
}

function thrownBy<E extends Error>(action: () => unknown, type: new (...args: never) => E): E {
  try {
    action();
  } catch (thrown) {
    if (thrown instanceof type) return thrown;
    throw thrown;
  }
  throw new Error(`Expected a ${type.name}, but nothing was thrown.`);
}
