import { Logger } from "@nestjs/common";
import { DefinitionError, type Mistake, throwMistakes } from "../errors/definition-error.js";
import type { JsonMapper } from "../mapper/mapper.js";
import { dynamic } from "../types/dynamic.js";
import { generic } from "../types/generic.js";
import type { Handler } from "./handler.js";

/** Throws one error with the mistakes of all handlers, so that no request has to find them. */
export function checkTypes(handlers: readonly Handler[], mapper: JsonMapper): void {
  const mistakes = handlers.flatMap((handler) =>
    trialsOf(handler, mapper).flatMap((trial) => mistakesIn(trial, handler)),
  );
  throwMistakes(mistakes);
}

/** Under tsx or esbuild, such an argument would arrive unchecked with no sign of it. */
export function warnOfMissingTypes(handlers: readonly Handler[]): void {
  for (const { name } of handlers.filter(({ lacksTypes }) => lacksTypes)) {
    new Logger("JsonMapperModule").warn(
      `${name} has an argument with no recorded type, which is not checked. ` +
        "Compile with emitDecoratorMetadata, or use @JsonBody, @JsonQuery or @JsonParam.",
    );
  }
}

/** Mapping an empty list of a type checks the type, and runs none of the user's conversions. */
function trialsOf(handler: Handler, mapper: JsonMapper): (() => unknown)[] {
  const { response, returnedClass } = handler;
  const trials = handler.arguments.map(
    ({ type, groups }) =>
      (): unknown =>
        mapper.fromJSON([type], [], { groups }),
  );
  if (response) trials.push(() => mapper.toJSON([], [response.type], { groups: response.groups }));
  // A generic class needs no type arguments to be written.
  else if (returnedClass) trials.push(() => mapper.toJSON([], [generic(returnedClass, dynamic)]));
  return trials;
}

function mistakesIn(trial: () => unknown, handler: Handler): Mistake[] {
  try {
    trial();
    return [];
  } catch (thrown) {
    if (!(thrown instanceof DefinitionError)) throw thrown;
    // A mistake outside any class has no place of its own.
    return thrown.mistakes.map((each) =>
      each.where === "The type" ? { ...each, where: handler.name } : each,
    );
  }
}
