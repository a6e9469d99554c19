import type { ObjectShape } from "../../codec/codec.js";
import type { Direction } from "../../codec/walk.js";
import { DefinitionError, type Mistake, throwMistakes } from "../../errors/definition-error.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import { codecOf, objectsIn, type TypeUse } from "../codecs.js";
import type { Handler } from "../handler.js";
import { withAnyArguments } from "../response/result-type.js";

/** Throws one error with the mistakes of all handlers, so that no request has to find them. */
export function checkTypes(handlers: readonly Handler[], mapper: JsonMapper): void {
  const mistakes = handlers.flatMap((handler) => [
    ...handler.arguments.flatMap((use) => mistakesIn(() => codecOf(mapper, "read", use), handler)),
    ...resultOf(handler).flatMap((use) => mistakesIn(() => codecOf(mapper, "write", use), handler)),
  ]);
  throwMistakes(mistakes);
}

/** The objects that these types read or write, at any depth. */
export function shapesOf(
  mapper: JsonMapper,
  direction: Direction,
  uses: readonly TypeUse[],
): ObjectShape[] {
  return uses.flatMap((use) => objectsIn(codecOf(mapper, direction, use)));
}

/** The type of a handler's result, if it states one. */
export function resultOf({ response, serializedClass, returnedClass, groups }: Handler): TypeUse[] {
  const stated = serializedClass ?? returnedClass;
  const type = response?.type ?? (stated && withAnyArguments(stated));
  return type ? [{ type, groups }] : [];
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
