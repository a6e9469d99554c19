import type { ArgumentMetadata } from "@nestjs/common";
import type { Coercion } from "../../codec/scope.js";
import { MappingError } from "../../errors/mapping-error.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import { type ArgumentType, argumentTypeOf } from "../declarations.js";
import type { JsonMapperModuleOptions } from "../options.js";
import { BadInputException } from "./bad-input.js";
import { createMergePatch } from "./merge-patch.js";
import { currentOrigin } from "./origin.js";
import { ArgumentReader } from "./read.js";
import { box, isResult, remember } from "./results.js";

/** Maps the arguments of one application, for whichever pipe meets them first. */
export class ArgumentMapper {
  readonly #reader: ArgumentReader;

  constructor(
    private readonly mapper: JsonMapper,
    private readonly options: JsonMapperModuleOptions<Coercion>,
  ) {
    this.#reader = new ArgumentReader(mapper, options);
  }

  /** Does nothing if an earlier pipe has mapped it. The result of a declared one may be in a box. */
  map(value: unknown, type: ArgumentType, argument: ArgumentMetadata): unknown {
    if (isResult(value, type)) return value;
    const result = this.#blamingClient(argument, () => this.#read(value, type, argument));
    return remember(type.isDeclared ? box(result) : result, type);
  }

  #read(value: unknown, type: ArgumentType, argument: ArgumentMetadata): unknown {
    const input = this.#reader.inputOf(value, type, argument);
    const result = this.#reader.read(input, type);
    if (!type.patched) return result;

    const options = { groups: type.groups, coerce: input.isText || undefined };
    return createMergePatch(result as object, (target) =>
      this.#blamingClient(argument, () =>
        this.mapper.patch(target, input.json, type.patched, options),
      ),
    );
  }

  #blamingClient<T>(argument: ArgumentMetadata, action: () => T): T {
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof MappingError)) throw thrown;
      throw this.options.exceptionFactory?.(thrown, argument) ?? new BadInputException(thrown);
    }
  }
}

/** Undefined for an argument that is none of the mapper's business in this call. */
export function typeOf(
  argument: ArgumentMetadata & { schema?: unknown },
): ArgumentType | undefined {
  const type = argumentTypeOf(argument.metatype, argument.schema);
  if (!type || type.isDeclared) return type;
  return argument.type === "custom" || currentOrigin()?.body === "foreign" ? undefined : type;
}
