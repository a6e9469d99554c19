import type { ObjectShape } from "../../codec/codec.js";
import type { Direction } from "../../codec/walk.js";
import { DefinitionError, type Mistake, throwMistakes } from "../../errors/definition-error.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import { codecOf, objectsIn, type TypeUse, withAnyArguments } from "../codecs.js";
import { argumentTypeOf } from "../declarations.js";
import { type Handler, isOptIn } from "../handler.js";

/**
 * Throws one error with the mistakes in the types that controllers name themselves, so that no
 * request has to find them. Those in any other type are the audit's to report.
 */
export function checkTypes(handlers: readonly Handler[], mapper: JsonMapper): void {
  const mistakes = handlers.flatMap((handler) => {
    if (isOptIn(handler)) return [];
    const { response, returnedClass } = handler;
    const read = handler.arguments.filter(
      ({ metatype, schema, isImplicit }) => !isImplicit && argumentTypeOf(metatype, schema),
    );
    const written = response ?? (returnedClass && { type: withAnyArguments(returnedClass) });
    return [
      ...read.flatMap((use) => mistakesIn(() => codecOf(mapper, "read", use), handler)),
      ...(written ? mistakesIn(() => codecOf(mapper, "write", written), handler) : []),
    ];
  });
  throwMistakes(mistakes);
}

/** Whether the types of its arguments and of its result are free of mistakes. */
export function hasSoundTypes(handler: Handler, mapper: JsonMapper): boolean {
  const link = () => {
    shapesOf(mapper, "read", handler.arguments);
    shapesOf(mapper, "write", resultOf(handler));
  };
  return mistakesIn(link, handler).length === 0;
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

export function mistakesIn(trial: () => unknown, handler: Handler): Mistake[] {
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
